"""Made-up headings and remarks in ten languages. The reader knows no word of the last three."""

_KEYS = (
    "task number time links none station grade machine machines target cost seconds minutes "
    "running notes worker total subtotal section settings signed pair verbs parts"
)
_TEXTS = {
    "en": """
        Task|Operation|Operation description|Work element|Activity
        No.|Sl. No|ID|Op code|Step #
        Time|Duration (s)|SAM|SMV|Work content|Standard time|Task time (sec)
        Predecessors|Immediate predecessor|Must follow|Comes behind|Depends on
        -|none|0|nothing|
        Station|Workstation|Assigned to bench
        Skill grade|Grade|Difficulty
        Machine|M/C type|Equipment
        No. of M/C|Machines|Manpower
        Target/hr|Pcs per hour|Hourly output
        Cost|Labour cost|Piece rate
        Time (s)
        Time (min)
        Cumulative|Running time
        Remarks|Notes
        Worker|Operator
        Total|TOTAL SAM|Whole product|Grand total
        Subtotal|Sub total
        FRONT|Preparation|Final assembly:
        Takt time|Daily demand|Operators|Line efficiency|Working minutes
        Prepared by:|Approved by: ________|* needs a trained person
        From|To
        Fit|Glue|Sew|Check|Press|Fold|Pack
        base|collar|cable|label|lid|sleeve|frame|pad|hinge|cover|strap""",
    "pt": """
        Tarefa|Operação|Descrição da operação|Elemento|Atividade
        Nº|Seq.|Código|Item
        Tempo|Tempo padrão|Duração (s)|TP|Tempo (seg)
        Precedência|Predecessoras|Vem depois de|Só começa com
        -|nenhuma|0|livre|
        Posto|Estação|Bancada
        Grau|Nível|Dificuldade
        Máquina|Equipamento
        Qtd. máquinas|Nº de máquinas|Mão de obra
        Meta/hora|Peças por hora|Produção/h
        Custo|Custo unitário|Valor (R$)
        Tempo (s)
        Tempo (min)
        Acumulado|Tempo acumulado
        Observações|Obs.
        Operador|Trabalhadora
        Total|Tempo total|Produto inteiro|Soma
        Subtotal|Sub-total
        FRENTE|Preparação|Montagem final:
        Takt time|Demanda diária|Operadores|Eficiência da linha|Jornada
        Elaborado por:|Aprovado por: ________|* exige treinamento
        De|Para
        Fixar|Colar|Costurar|Conferir|Prensar|Dobrar|Embalar
        base|gola|cabo|etiqueta|tampa|manga|moldura|feltro|alça|capa|mola""",
    "es": """
        Tarea|Operación|Descripción de la operación|Elemento|Actividad
        N.º|Secuencia|Código|Ítem
        Tiempo|Tiempo estándar|Duración (s)|SAM|Tiempo (seg)
        Precedentes|Predecesoras|Debe seguir a|Va tras
        -|ninguna|0|libre|
        Puesto|Estación|Mesa
        Grado|Nivel|Dificultad
        Máquina|Equipo
        Cant. máquinas|N.º de máquinas|Mano de obra
        Meta/hora|Piezas por hora|Producción/h
        Costo|Coste unitario|Tarifa
        Tiempo (s)
        Tiempo (min)
        Acumulado|Tiempo acumulado
        Observaciones|Notas
        Operario|Trabajadora
        Total|Tiempo total|Producto completo|Suma
        Subtotal|Sub total
        DELANTERO|Preparación|Ensamble final:
        Takt time|Demanda diaria|Operarios|Eficiencia de la línea|Jornada
        Elaboró:|Revisó: ________|* requiere formación
        Desde|Hasta
        Fijar|Pegar|Coser|Revisar|Prensar|Doblar|Empacar
        base|cuello|cable|etiqueta|tapa|manga|marco|fieltro|asa|funda|muelle""",
    "fr": """
        Tâche|Opération|Désignation de l'opération|Libellé|Activité
        N°|Repère|Code|Ordre
        Temps|Temps standard|Durée (s)|Temps alloué|Temps opératoire
        Antériorités|Prédécesseurs|Tâches antérieures|Vient derrière
        -|aucune|0|libre|
        Poste|Station|Établi
        Niveau|Coefficient|Difficulté
        Machine|Outillage
        Nb machines|Nombre de machines|Effectif
        Objectif/h|Pièces par heure|Cadence horaire
        Coût|Coût unitaire|Tarif
        Temps (s)
        Temps (min)
        Cumul|Temps cumulé
        Remarques|Commentaire
        Opérateur|Ouvrière
        Total|Temps total|Produit complet|Somme
        Sous-total|Sous total
        DEVANT|Préparation|Montage final :
        Takt time|Demande par jour|Opérateurs|Rendement de la ligne|Ouverture
        Établi par :|Visa : ________|* formation requise
        Avant|Après
        Fixer|Coller|Coudre|Vérifier|Presser|Plier|Emballer
        socle|col|câble|étiquette|couvercle|manche|cadre|feutre|anse|capot|ressort""",
    "de": """
        Arbeitsgang|Tätigkeit|Vorgang|Bezeichnung|Arbeitsschritt
        Nr.|Lfd. Nr.|Pos.|AG-Nr.
        Zeit|Vorgabezeit|Dauer (s)|te|Bearbeitungszeit
        Vorgänger|Direkte Vorgänger|Folgt auf|Erst wenn
        -|keine|0|frei|
        Station|Arbeitsplatz|Tisch
        Lohngruppe|Stufe|Schwierigkeit
        Maschine|Betriebsmittel
        Anzahl Maschinen|Anz. Masch.|Besetzung
        Soll/Std.|Stück pro Stunde|Ausbringung
        Kosten|Lohnkosten|Akkordsatz
        Zeit (s)
        Zeit (min)
        Kumuliert|Zeit kumuliert
        Bemerkung|Hinweise
        Werker|Mitarbeiterin
        Summe|Gesamtzeit|Ganzes Produkt|Gesamt
        Zwischensumme|Teilsumme
        VORDERTEIL|Vorbereitung|Endmontage:
        Taktzeit|Tagesbedarf|Mitarbeiter|Bandwirkungsgrad|Schichtdauer
        Erstellt:|Geprüft: ________|* nur mit Einweisung
        Von|Nach
        Setze|Klebe|Nähe|Prüfe|Presse|Falte|Packe
        Sockel|Kragen|Kabel|Etikett|Deckel|Ärmel|Rahmen|Filz|Griff|Haube|Feder""",
    "it": """
        Operazione|Attività|Descrizione|Fase|Lavorazione
        N.|Codice|Seq.|Prog.
        Tempo|Tempo standard|Durata (s)|Tempo assegnato|Tempo (sec)
        Precedenze|Predecessori|Viene dietro a|Vincoli
        -|nessuna|0|libera|
        Stazione|Postazione|Banco
        Livello|Grado|Difficoltà
        Macchina|Attrezzatura
        N. macchine|Numero macchine|Organico
        Obiettivo/ora|Pezzi per ora|Produzione oraria
        Costo|Costo unitario|Tariffa
        Tempo (s)
        Tempo (min)
        Cumulato|Tempo cumulato
        Note|Osservazioni
        Operatore|Addetta
        Totale|Tempo totale|Prodotto intero|Somma
        Subtotale|Totale parziale
        DAVANTI|Preparazione|Montaggio finale:
        Takt time|Domanda giornaliera|Operatori|Efficienza linea|Apertura
        Redatto da:|Firma: ________|* serve formazione
        Da|A
        Fissare|Incollare|Cucire|Controllare|Pressare|Piegare|Imballare
        base|collo|cavo|etichetta|tappo|manica|telaio|feltro|maniglia|scocca|molla""",
    "tr": """
        Görev|İşlem|Operasyon Ad\u0131|İş Eleman\u0131|Faaliyet
        No|S\u0131ra No|Kod|İşlem No
        Süre|Standart Süre|Süre (sn)|İşlem Süresi|Zaman
        Öncüller|Önceki görevler|Öncelik ilişkisi|Ard\u0131ndan gelir
        -|yok|0|serbest|
        İstasyon|İş istasyonu|Tezgâh
        Seviye|Derece|Zorluk
        Makine|Ekipman
        Makine say\u0131s\u0131|Makine adedi|Kadro
        Saatlik hedef|Adet/saat|Üretim/saat
        Maliyet|Birim maliyet|Tarife
        Süre (sn)
        Süre (dk)
        Kümülatif|Kümülatif süre
        Notlar|Not
        Operatör|İşçi
        Toplam|Toplam süre|Bütün ürün|Genel toplam
        Ara toplam|Bölüm toplam\u0131
        ÖN BEDEN|Ön işlemler|Son montaj:
        Takt süresi|Günlük talep|Operatör say\u0131s\u0131|Hat verimliliği|Mesai
        Haz\u0131rlayan:|Onay: ________|* eğitim gerekir
        Önce|Sonra
        Tak|Dik|Bük|Ütüle|Katla|Kes|Paketle
        taban|yaka|kablo|etiket|kapak|kol|çerçeve|keçe|kulp|gövde|yay""",
    "pl": """
        Czynność|Zadanie
        Lp.|Symbol
        Czas|Czas trwania
        Poprzedniki|Po czynności
        -|brak|0|
        Stanowisko
        Kategoria zaszeregowania
        Maszyna
        Liczba maszyn
        Norma na godzinę
        Stawka
        Czas w sekundach
        Czas w minutach
        Narastająco
        Uwagi
        Pracownik
        Razem|Ogółem
        Razem sekcja
        PRZÓD|Przygotowanie
        Rytm linii|Popyt|Obsada
        Sporządził:|Podpis: ________
        Od|Do
        Zamocuj|Przyklej|Zszyj|Sprawdź|Złóż|Zapakuj|Dociśnij
        podstawę|kołnierz|kabel|etykietę|pokrywę|rękaw|ramę|filc|uchwyt|osłonę|pasek""",
    "id": """
        Elemen Kerja|Kegiatan
        Urutan|Kode
        Waktu|Waktu Baku
        Pendahulu|Setelah
        -|tidak ada|0|
        Stasiun
        Tingkat
        Mesin
        Jumlah Mesin
        Hasil per Jam
        Biaya
        Waktu detik
        Waktu menit
        Waktu Berjalan
        Keterangan
        Pekerja
        Jumlah|Keseluruhan
        Jumlah bagian
        DEPAN|Persiapan
        Waktu siklus|Permintaan|Tenaga kerja
        Dibuat oleh:|Disetujui: ________
        Dari|Ke
        Pasang|Rekatkan|Jahit|Periksa|Tekan|Lipat|Kemas
        alas|kerah|kabel|stiker|tutup|lengan|rangka|bantalan|pegangan|sampul|tali""",
    "el": """
        Εργασία|Βήμα εργασίας
        Αριθμός|Κωδικός
        Χρόνος|Διάρκεια
        Προηγούμενες
        -|καμία|0|
        Σταθμός
        Βαθμός
        Μηχανή
        Μηχανές
        Στόχος ανά ώρα
        Κόστος
        Δευτερόλεπτα
        Λεπτά
        Αθροιστικά
        Σημειώσεις
        Εργάτης
        Σύνολο
        Μερικό σύνολο
        ΕΜΠΡΟΣΘΙΟ|Προετοιμασία
        Ρυθμός|Ζήτηση|Άτομα
        Σύνταξη:|Έγκριση: ________
        Από|Προς
        Βάλε|Κόλλησε|Ράψε|Έλεγξε|Πίεσε|Δίπλωσε|Τύλιξε
        βάση|γιακά|καλώδιο|ετικέτα|καπάκι|μανίκι|πλαίσιο|τσόχα|λαβή|κάλυμμα|λουρί""",
}
LANGUAGES = {
    language: {
        key: line.strip().split("|")
        for key, line in zip(_KEYS.split(), text.strip().splitlines(), strict=True)
    }
    for language, text in _TEXTS.items()
}
KNOWN = tuple(LANGUAGES)[:7]
COMMON_NAMES = ("Ana", "Ben", "Carla", "Mehmet", "Giulia", "Pierre", "Jürgen", "Rosa", "Max")
RARE_NAMES = ("Xolani", "Thandeka", "Ilkka", "Oyelaran", "Zsófia", "Nkechi", "Tuan", "Yevhen")
