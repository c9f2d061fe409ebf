; "ALWABP Planner.exe" starts the version in use, so shortcuts to it outlast every upgrade.
!include common.nsh

OutFile "${LAUNCHER}"
Icon "${ICON}"
SilentInstall silent
!insertmacro DescribeFile "${NAME}"

Section
  !insertmacro ReadCurrent $EXEDIR $0
  ${GetParameters} $1
  ClearErrors
  Exec '"$EXEDIR\versions\$0\pythonw.exe" -m alwabp_gui $1'
  ${If} ${Errors}
    MessageBox MB_ICONSTOP "${NAME} is incomplete. Run its installer again."
    SetErrorLevel 1
  ${EndIf}
SectionEnd
