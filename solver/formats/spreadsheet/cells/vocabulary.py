"""The words of headings in English, Portuguese, Spanish, French, German, Italian and Turkish.

Each is a pattern for one word as `words.plain` leaves it: in lower case, without accents.
German joins its words, so many of its patterns begin or end with `\\w*`. They are compiled on
first use, which keeps that out of the window's start.
"""

from solver.formats.spreadsheet.cells import Unit


def _any(*groups: str) -> str:
    return "|".join(" ".join(groups).split())


TASK = _any(
    "tasks? operations? ops? oper opn opr activit(y|ies) elements? steps? jobs? process(es)? work",
    "tarefas? operac(ao|oes) atividades? elementos? etapas? pass?os? process?os?",
    "tareas? operacion(es)? actividad(es)?",
    "taches? activites? etapes?",
    r"aufgaben? arbeits(gang|gange|schritte?|vorgang|element|folge) (teil)?vorgange?",
    "tatigkeit(en)?",
    "(montage|prozess)?schritte? ablaufabschnitt verrichtung avo arbeit",
    "compit[oi] attivita operazion[ei] fas[ei] lavorazion[ei] elementi",
    "gorev(i|ler|leri)? islem(i|ler)? operasyon(u|lar)? faaliyet(ler)? adimi? is elemani oge(si)?",
)
NAME = _any(
    "names? title nome nombre nom libelle intitule designation designacao denominacion",
    "bezeichnung benennung denominazione ad adi isim ismi soyadi? prenom vorname",
)
DESCRIPTION = _any(
    r"descriptions? desc descr details? breakdown descricao descripcion \w*beschreibung",
    r"\w+bezeichnung kurztext descrizione aciklama(si)? tanimi?",
)
NUMBER = _any(
    "# id ids n no nr nro num number sl sr sno slno serial code cod item seq sequence index idx",
    "rang prog order pos ref key node numero codigo ordem orden sequencia secuencia ordre repere",
    "nummer lfd reihenfolge (vorgangs|aufgaben)(nr|nummer) codice ordine sequenza sira kodu?",
    "numara(si)?",
)
PREDECESSORS = _any(
    r"pred preds prec predec\w* preced\w* anteces\w* antecedent\w* prereq\w* prerreq\w*",
    r"dependenc\w* depends? deps depende requires after previous prev prior parents?",
    r"anterior(es)? previ[ao]s? depois despues apos anterieur\w* anteriorites? prealables? apres",
    r"vorganger\w* vorgaenger\w* vorrang\w* voraussetzung\w* abhangig\w* dipend\w* dopo",
    r"oncul\w* onceki oncel(ler|lik|ikler)? bagimli\w* onkosul\w*",
)
LINKS = _any(r"links? arcs? edges? graph\w* relations? network netzplan \w*beziehungen grafo")
SUCCESSORS = _any(
    r"succ succs precedes? succes\w* suces\w* followers? following followed next",
    r"seguintes? siguientes?",
    r"posterior(es)? suivant\w* posterieur\w* nachfolger\w* seguent[ei] ardil\w* sonraki",
)
NOTE = _any(
    "notes? comments? remarks? notas? comentarios? obs observac(ao|oes|ion|iones)",
    "remarques? commentaires? observations (be|an)merkung(en)? kommentare? hinweise? notiz(en)?",
    "commenti osservazioni not(lar)? yorum(lar)?",
)
TIME = _any(
    r"times? durations? dur tempos? duracao tiempos? duracion temps durees? tps \w*zeit(en)?",
    r"\w*dauer tempi durata sure(si|ler|leri)? zamani? timing",
)
# These say "the standard time" on their own.
STANDARD_TIME = _any(
    "sam sams smv smvs std standards? content padrao estandar tp te vorgabe(zeit)? sollzeit",
    "standardzeit planzeit arbeitsinhalt stuckzeit standart tmu",
)
STANDARD = _any("allowed alloue gamme assegnato tipo concedido")
USUAL = _any(r"cycle ct normal\w* basic base basico ciclo grundzeit zykluszeit cevrim temel")
MEAN = _any(
    r"average avg ave mean median medi[ao] promedio moyen(ne)? mittel(wert)? durchschnitt\w* ort",
    "ortalama",
)
# Times that go with a task, but are not how long it takes.
OTHER_TIME = _any(
    r"takt\w* tact pitch idle slack wait\w* start\w* end finish begin\w* cum cumul\w* accum\w*",
    r"acumul\w* running setup changeover lead available remaining stamp down break earliest latest",
    r"ocioso espera inicio fim fin termino disponi\w* attente debut mort kumul\w* warte\w* rust\w*",
    r"leer\w* verteil\w* stations\w* uhrzeit ende attesa inizio fine bekleme baslangic bitis bos",
    "kumulatif",
)
READING = _any(
    r"obs observ\w* readings? trials? laps? runs? samples? try cycles? study",
    "leituras? tomadas? medic(ao|oes|ion|iones) medidas? ciclos? amostras? lecturas? muestras?",
    r"crono\w* chrono\w* releves? mesures? essais? messung(en)? aufnahme zyklus zyklen",
    r"rilev\w* riliev[oi] misur\w* cicli olcum\w* gozlem\w*",
)
LOG = _any(r"logs? stopwatch times timings? registros? journal protokoll \w*aufnahmen? etut etudu")
SUPERSEDED = _any("superseded substituida sustituida")  # a reading that no longer counts
PERSON = _any(
    "workers? operators? employees? person people staff associate assembler who",
    "trabalhador(a|es|as)? trabajador(a|es|as)? operador(a|es|as)? operari[oa]s? pessoas?",
    "funcionari[oa]s? colaborador(a|es|as)? emplead[oa]s? personas? costureir[oa]s? montador(es)?",
    "operat(eur|rice)s? ouvri(er|ere)s? travailleu(r|se)s? employes? salaries? personnes?",
    "(mit)?arbeiter(in|innen)? werker(in)? bediener(in)? monteur ma",
    "operator[ei] operai[oa]? addett[oia] lavorat(or[ei]|rice) dipendent[ei]",
    "isci(ler)? calisan(lar)? personel kisi",
)
PACE = _any(
    r"paces? speed rating performance perf efficien\w* eff productiv\w* ritmo velocidade?",
    r"desempenho desempeno eficien\w* rendimi?ento valoracion calificacion allure cadence rythme",
    r"vitesse efficacite rendement leistung\w* effizienz zeitgrad geschwindigkeit velocita",
    "tempo hiz(i)? verim(lilik)? performans",
)
SKILL = _any(
    r"skills? competen\w* habilidad\w* polivalen\w* polyvalen\w* versatilidade qualifi\w*",
    r"kompetenz\w* fahigkeit\w* abilita beceri\w* yetkinlik\w* yetenek\w*",
)
DATE = _any("date day data dia fecha jour datum tag giorno tarih gun when")
FROM = _any(
    "from before source origin first i de antes origem origen desde avant von vor vorher da prima",
    "once kaynak",
)
TO = _any(
    "to after target destination then second j para depois destino a hasta despues vers apres",
    "nach zu nachher dopo sonra hedef",
)
TOTAL = _any(
    r"(sub|sous|ara)?(totals?|totais|totale?s?|totaux|toplami?) tot ttl sum soma suma somme somma",
    r"\w*summe gesamt\w* insgesamt overall",
)
COST = _any(
    r"cost[soie]? price wage pay cpm custos? preco precio valor salario couts? prix \w*kosten\w*",
    r"preis\w* lohn\w* prezzo maliyet\w* fiyat\w* ucret\w* tarif\w* akkord\w* usd eur brl tl",
    "labou?r rate",
)
# What else stands in a list of tasks, and in the blocks around it.
OTHER = _any(
    r"(work)?stations?(nr|nummer)? ws stn bench cell line zone area section side department",
    r"estac(ao|oes|ion|iones) postos? puestos? postes? \w*platz postazion[ei] stazion[ei]",
    r"istasyon\w* linha linea ligne linie hat lado cote seite lato taraf set?c(ao|cion) setor",
    "abteilung bereich reparto bolum assigned allocated allocation actual planned required",
    r"machin\w* mc mcs maq maquin\w* maschine\w* macchin\w* makin[ae]\w* equip\w* attachments?",
    r"tools? ferramentas? herramientas? outil\w* werkzeug\w* attrezz\w* alet aparat folder",
    r"grade level class rank priority difficulty complexity grau grado nivel niveau categor\w*",
    r"\w*stufe \w*gruppe livello seviye\w* derece\w* sinif\w* kategori\w* priorid\w* priorit\w*",
    "difficult\\w* dific\\w* schwierigkeit zorluk bancada banco mesa etabli tisch tezgah",
    "type kind tipo typ art tur(u)? tip(i)? group grupo groupe gruppo grup status va nva nnva",
    r"qty quantit\w* count pcs pieces? units? amount qtde? quantidade cantidad cant unidade?s?",
    r"pecas? piezas? qte menge anzahl anz \w*stuck stk einheit qta pezzi adet\w* miktar\w* sayi\w*",
    r"freq\w* frec\w* haufigkeit siklik batch lote? lots?",
    r"targets? tgt output capacit\w* capacid\w* production prod rate uph pph demand\w* goal quota",
    r"meta objetivo produc(ao|cion) objectif ziel\w* soll kapazit\w* ausbringung bedarf obiettivo",
    r"produzione hedef\w* uretim\w* talep shifts? turnos? schicht\w* turni vardiya\w* hourly",
    COST,
    r"referen[cz]\w* riferimento benchmark baseline norma? ideal nominal best worst plan budget",
    r"\w+wert vergleich ist meilleur mejor melhor",
    r"organico besetzung kadro manpower mp man helpers? headcount hc crew manning effectif",
    r"mano mao obra ayudantes?",
    r"allowances? allow pfd fatigue tolerancias? suplementos? fadiga majoration \w*zuschlag",
    r"maggiorazione tolerans\w* factor fator facteur faktor fattore coef\w* ratio percent\w* pct",
    r"share utili[sz]\w* balanc\w* weight rpw positional peso poids gewicht agirlik dev deviation",
    r"desvio ecart abweichung variance diff\w* delta gap range error lowest highest loss",
    r"min max minim\w* maxim\w* massimo length distance width height torque spi rpm thread seam",
    r"cm mm kg risk risco riesgo ergo\w* rula reba score points? defects? scrap wip stock",
    r"parts? components? materia\w* style buyer product\w* produt\w* produit produkt\w* prodotto",
    r"urun\w* revision rev version year week month legend\w* summary resum\w* zusammenfassung ozet",
    r"prepared approved checked signature elaborado aprovado aprobado assinatura firma visa",
    r"approuve erstellt gepruft freigegeben unterschrift approvato hazirlayan onaylayan imza",
)
# Figures about the whole line, which stand under a list of tasks.
SETTING = _any(
    r"takt\w* tact pitch cycle ciclo cevrim zykluszeit target meta objetivo objectif ziel hedef",
    r"obiettivo demand\w* domanda bedarf talep efficien\w* eficien\w* efficacite",
    r"effizienz verim\w*",
    r"shifts? turnos? schicht\w* vardiya\w* stations estacoes estaciones postos puestos postes",
    r"stationen stazioni istasyon output capacit\w* capacid\w* kapazitat kapasite available",
    r"disponi\w* manpower headcount operators workers operadores operarios trabalhadores helpers",
    "trabajadores operateurs mitarbeiter operatori addetti sayisi allowances? sam smv hours horas",
    "production producao produccion produzione uretim bottleneck",
    r"jornada ouverture apertura mesai \w*bedarf rendement \w*wirkungsgrad",
)
# On their own these may head a part or a version of the time, as "Total" and "Average" may.
SOME_TIME = _any(
    r"model\w* variant\w* optimistic pessimistic likely old new current proposed estimated",
    "measured fixed variable",
    r"manual\w* manuel(le|l) auto automati\w* walk(ing)? handling",
)
FILLER = _any(
    "daily diari[ao] gunluk giornalier[ao] horaire orari[ao] unitari[oa] unitaire birim nb",
    "of the in per for by on at and or with s immediate direct imm de da do das dos del la el",
    "em en",
    "por e y du des le les d l par et der die pro je und von di della dell al ve basina",
    "i?mm?ediat[aoei]?s? direkter? unmittelbarer? value minute",
)
UNITS: dict[Unit, str] = {
    "ms": _any("ms millisec(ond)?s?"),
    "s": _any("s secs? segs? seconds? segundos? secondes? sek sekunden? secondi sn saniye"),
    "min": _any("mins? minutes? minutos? mn minuten? minuti dk dak dakika"),
    "h": _any("h hrs? hours? horas? heures? stunden? or[ae] saat(lik)?"),
}
EVERYTHING = _any(
    "all any everything tod[oa]s? tudo tou[ts] toutes alles? tutt[eio] hepsi tumu above idem ditto"
)
ALSO_NAMES = ("Sam", "Max", "MAX", "Min", "Art", "Dev", "Val")  # as they are written
OUTDATED = _any(
    r"old copy backup bak example sample template draft obsolete antig[ou]\w* copia exemplo",
    r"ejemplo viej[oa] ancien\w* copie exemple alte? kopie beispiel vorlage vecchi[oa] esempio",
    "eski kopya ornek",
)

# Headings of a centre's own sheets. Each is a pattern for the start of a whole heading.
FIELDS = {
    "not_with": "not (with|next|beside|near)|keep apart|apart|nao com|no con|pas avec|non con"
    "|nicht (mit|neben|zusammen)|birlikte",
    "cannot": r"(\w+ ){0,2}(cannot|can not|can t|cant|must not|not able|unable|not allowed|nao pode"
    r"|nao (faz|consegue)|no puede|ne peut|non puo|(kann|darf) (nicht|kein\w*)|nicht moglich"
    r"|not (suit|for|fit)\w*|unsuit\w+|avoid\w*|ungeeignet|nicht geeignet|evitar|eviter"
    r"|yapama\w*|limit\w*|restri\w*|exclu\w*|\w*schrankung\w*|ausschlu\w*|kisit\w*)",
    "can": r"(only )?(can|able|pode|puede|peut|puo|kann|darf|yapabil\w*)",
    "role": "role?|position|funcao|papel|cargo|funcion|fonction|rolle|funktion|ruolo",
    "needs": r"needs?|require(s|ments?)|demands|kinds? of work|necessi\w+|necesi\w+|precisa|exig\w+"
    r"|requer|requiere|requisit\w+|besoins?|anforderung\w*|erfordert|benotigt|braucht|richiede",
    "once_per": "once (per|every|in)|every|one per|(uma|una) vez|a cada|cada|une fois|una volta"
    "|einmal|1 x (per|pro|je)",
    "variant": r"variant\w*|version|versao|model[oe]?|modell|ausfuhrung|varyant",
    "due": r"due|deadline|deliver\w*|prazo|plazo|vencimi?ento|(\w+ de )?entrega|echeance|livraison"
    r"|\w*termin|fallig\w*|lieferdatum|scadenza|consegna|teslim\w*",
    "start": r"earliest|start\w*|not before|(\w+ de )?inicio|debut|beginn|fruhest\w*|inizio",
    "priority": r"priori\w*|oncelik",
    "good": r"good|made|count(ed)?|output|produced|(\w+ )?(boas|buenas|bonnes|buoni)|produ[zc]id\w+"
    r"|gut\w*|gefertigt|ausbringung",
    "quantity": r"(order )?(quanti\w+|qty|units|pieces|pcs|amount|qtde?|cantidad|unidades|qte|qta)"
    r"|\w*menge|stuck\w*|anzahl|adet|miktar",
    "day": "day|date|dia|data|fecha|jour|tag|datum|giorno|tarih|gun",
    "job": r"job|produ[ck]?t+[oe]?|produit|prodotto|arti[ck]\w+|item|line|trabalho|trabajo|travail"
    "|lavoro|arbeit|urun",
    "order": r"order|ref\w*|no|nr|id|po|pedido|encomenda|commande|auftrag\w*|bestell\w*|ordine"
    "|customer|cliente?|kunde",
}
COACH = _any(
    r"coach\w* supervis\w* instru[ck]?t\w* trainer\w* monit\w+ staff leader lead mentor tutor\w*",
    r"\w*leit(er|erin|ung) betreuer\w* fachkraft educa\w+ encadrant\w* orientador\w* preparador\w*",
    r"formador\w* treinador\w* entrenador\w* encargad[oa] usta egitmen",
)
