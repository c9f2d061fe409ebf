; Removing versions, for the installer (prefix "") and the uninstaller (prefix "un.").
!macro VersionFunctions prefix

; Sets $1 to 1 if a program is running from the folder $0: Windows then forbids writing to it.
Function ${prefix}IsInUse
  StrCpy $1 0
  FindFirst $8 $7 "$0\*.exe"
  ${DoWhile} $7 != ""
    ClearErrors
    FileOpen $9 "$0\$7" a
    ${IfThen} ${Errors} ${|} StrCpy $1 1 ${|}
    FileClose $9
    FindNext $8 $7
  ${Loop}
  FindClose $8
FunctionEnd

; Deletes what files.txt lists in the folder $0, and so never a file that the user put there.
Function ${prefix}RemoveVersion
  SetDetailsPrint none
  FileOpen $9 "$0\files.txt" r
  ${Do}
    ClearErrors
    FileReadUTF16LE $9 $7
    ${IfThen} ${Errors} ${|} ${Break} ${|}
    StrCpy $7 $7 -2
    StrCpy $8 $7 "" -1
    ${If} $8 == "\"
      RMDir "$0\$7"
    ${Else}
      Delete "$0\$7"
    ${EndIf}
  ${Loop}
  FileClose $9
  Delete "$0\files.txt"
  RMDir $0
  SetDetailsPrint both
FunctionEnd

!macroend

; Runs `action` with $0 set to each version's folder and $2 to its name.
!macro ForEachVersion action
  FindFirst $3 $2 "$INSTDIR\versions\*"
  ${DoWhile} $2 != ""
    StrCpy $0 "$INSTDIR\versions\$2"
    ${If} ${FileExists} "$0\files.txt"
      !insertmacro ${action}
    ${EndIf}
    FindNext $3 $2
  ${Loop}
  FindClose $3
!macroend
