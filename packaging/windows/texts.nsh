; The installer's own words. All but English are model-translated.
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE PortugueseBR
!insertmacro MUI_LANGUAGE Spanish
!insertmacro MUI_LANGUAGE German

!macro Text name english portuguese spanish german
  LangString ${name} ${LANG_ENGLISH} "${english}"
  LangString ${name} ${LANG_PORTUGUESEBR} "${portuguese}"
  LangString ${name} ${LANG_SPANISH} "${spanish}"
  LangString ${name} ${LANG_GERMAN} "${german}"
!macroend

!insertmacro Text ProjectType \
  "${NAME} project" "Projeto do ${NAME}" "Proyecto de ${NAME}" "${NAME}-Projekt"
!insertmacro Text Checking \
  "Checking that it works…" "Verificando se funciona…" "Comprobando que funciona…" \
  "Funktion wird geprüft…"
!insertmacro Text NotInstalled \
  "${NAME} was not installed. Any earlier version is unchanged." \
  "O ${NAME} não foi instalado. Qualquer versão anterior continua como estava." \
  "${NAME} no se ha instalado. Cualquier versión anterior sigue como estaba." \
  "${NAME} wurde nicht installiert. Eine frühere Version bleibt unverändert."
!insertmacro Text OldWindows \
  "${NAME} needs Windows 10 (version 1809) or newer." \
  "O ${NAME} precisa do Windows 10 (versão 1809) ou mais recente." \
  "${NAME} necesita Windows 10 (versión 1809) o posterior." \
  "${NAME} benötigt Windows 10 (Version 1809) oder neuer."
!insertmacro Text OtherSetup \
  "Another installer of ${NAME} is running." \
  "Outro instalador do ${NAME} está em execução." \
  "Ya se está ejecutando otro instalador de ${NAME}." \
  "Ein anderes Installationsprogramm von ${NAME} läuft bereits."
!insertmacro Text StillOpen \
  "${NAME} is open. Close it, and try again." \
  "O ${NAME} está aberto. Feche-o e tente de novo." \
  "${NAME} está abierto. Ciérrelo y vuelva a intentarlo." \
  "${NAME} ist geöffnet. Schließen Sie das Programm und versuchen Sie es erneut."
