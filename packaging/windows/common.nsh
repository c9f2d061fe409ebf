; What the launcher and the installer share. packaging/windows_installer.py defines the rest.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true

!include FileFunc.nsh
!include LogicLib.nsh
!include TextFunc.nsh

!define NAME "ALWABP Planner"
Name "${NAME}"

!macro DescribeFile description
  VIProductVersion "${VERSION}.0"
  VIAddVersionKey /LANG=0 ProductName "${NAME}"
  VIAddVersionKey /LANG=0 FileDescription "${description}"
  VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
  VIAddVersionKey /LANG=0 LegalCopyright ""
!macroend

; current.txt names the folder, under "versions", of the version in use. Uses $9.
!macro ReadCurrent home result
  StrCpy ${result} ""
  FileOpen $9 "${home}\current.txt" r
  FileRead $9 ${result}
  FileClose $9
  ${TrimNewLines} ${result} ${result}
!macroend
