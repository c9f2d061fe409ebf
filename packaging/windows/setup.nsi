; The installer: for one user, without an administrator. /S is silent; /D=FOLDER comes last.
;
; Each installation goes into a new folder under "versions" and is tried there. One rename of
; current.txt then puts it in use, so until that moment the old version is whole.
!include common.nsh
!include MUI2.nsh
!include WinVer.nsh
!include Win\COM.nsh
!include Win\Propkey.nsh
!include versions.nsh

!define PROGRAM "$INSTDIR\${NAME}.exe"
!define SHORTCUT "$SMPROGRAMS\${NAME}.lnk"
!define TYPE "ALWABP.Project"
!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\${NAME}"
!define TASKBAR_NAME "ALWABP.Planner" ; as in alwabp_gui/app.py

OutFile "${SETUP}"
SetCompressor ${COMPRESSOR}
AllowSkipFiles off
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "${NAME} ${VERSION}"
!insertmacro DescribeFile "${NAME} installer"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_PAGE_CUSTOMFUNCTION_PRE SkipIfInstalled
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_RUN "${PROGRAM}"
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!include texts.nsh

!insertmacro VersionFunctions ""
!insertmacro VersionFunctions "un."

Var New ; the name of this installation's folder
Var Current

!macro Refuse words
  MessageBox MB_ICONSTOP "${words}" /SD IDOK
  SetErrorLevel 2
  Quit
!macroend

!macro RunAlone
  System::Call 'kernel32::CreateMutex(p 0, i 0, t "${TASKBAR_NAME}.Setup") p ?e'
  Pop $0
  ${If} $0 = 183 ; it exists already
    !insertmacro Refuse "$(OtherSetup)"
  ${EndIf}
!macroend

Function .onInit
  ${IfNot} ${AtLeastBuild} 17763
    !insertmacro Refuse "$(OldWindows)"
  ${EndIf}
  !insertmacro RunAlone
FunctionEnd

Function un.onInit
  !insertmacro RunAlone
FunctionEnd

Function SkipIfInstalled
  ${IfThen} ${FileExists} "$INSTDIR\current.txt" ${|} Abort ${|}
FunctionEnd

Section
  AddSize ${KILOBYTES}
  Call RemoveUnusedVersions ; what an interrupted installation left
  Call Unpack
  Call TryIt
  Call PutInUse
  Call Register
  Call RemoveUnusedVersions
  Call RemoveKit
SectionEnd

Function Fail
  MessageBox MB_ICONSTOP "$(NotInstalled)" /SD IDOK
  Abort "$(NotInstalled)"
FunctionEnd

Function .onInstFailed
  SetOutPath $TEMP
  Call RemoveUnusedVersions
FunctionEnd

!macro RemoveIfUnused
  Call IsInUse
  ${If} $1 = 0
  ${AndIf} $2 != $Current
    Call RemoveVersion
  ${EndIf}
!macroend

; One that is open stays whole, until the next upgrade.
Function RemoveUnusedVersions
  !insertmacro ReadCurrent $INSTDIR $Current
  ${If} $Current != ""
  ${OrIfNot} ${FileExists} "$INSTDIR\current.txt" ; if it cannot be read, any could be current
    !insertmacro ForEachVersion RemoveIfUnused
  ${EndIf}
FunctionEnd

Function Unpack
  StrCpy $0 0
  ${Do}
    IntOp $0 $0 + 1
    StrCpy $New "${VERSION}-$0"
  ${LoopWhile} ${FileExists} "$INSTDIR\versions\$New"
  SetOutPath "$INSTDIR\versions\$New"
  ClearErrors
  File "${FOLDER}\files.txt" ; first, so that half an installation can be removed
  File /r /x files.txt "${FOLDER}\*"
  ${IfThen} ${Errors} ${|} Call Fail ${|}
  SetOutPath $INSTDIR
FunctionEnd

Function TryIt
  DetailPrint "$(Checking)"
  StrCpy $0 "$INSTDIR\versions\$New"
  nsExec::ExecToLog /TIMEOUT=600000 '"$0\python.exe" "$0\self_check.py"'
  Pop $0
  ${IfThen} $0 != "0" ${|} Call Fail ${|}
FunctionEnd

; Renames the file "$0.new" to $0 in one step, waiting out a virus scanner. $1 is 0 if it failed.
Function Replace
  ${For} $2 1 20
    System::Call 'kernel32::MoveFileEx(t "$0.new", t r0, i 9) i .r1' ; replace, write through
    ${IfThen} $1 <> 0 ${|} Return ${|}
    Sleep 250
  ${Next}
  Delete "$0.new"
FunctionEnd

Function PutInUse
  ClearErrors
  File "/oname=${NAME}.exe.new" "${LAUNCHER}"
  File "/oname=alwabp.cmd.new" alwabp.cmd
  WriteUninstaller "$INSTDIR\uninstall.exe.new"
  FileOpen $9 "$INSTDIR\current.txt.new" w
  FileWrite $9 "$New$\r$\n"
  System::Call 'kernel32::FlushFileBuffers(p r9)'
  FileClose $9
  ${IfThen} ${Errors} ${|} Call Fail ${|}
  ; These three serve every version, so one that is held open may stay as it is.
  StrCpy $0 "${PROGRAM}"
  Call Replace
  StrCpy $0 "$INSTDIR\alwabp.cmd"
  Call Replace
  StrCpy $0 "$INSTDIR\uninstall.exe"
  Call Replace
  StrCpy $0 "$INSTDIR\current.txt"
  ${IfNot} ${FileExists} "${PROGRAM}"
    Call Fail
  ${EndIf}
  Call Replace
  ${IfThen} $1 = 0 ${|} Call Fail ${|}
FunctionEnd

Function Register
  WriteRegStr HKCU "${ENTRY}" DisplayName "${NAME}"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${PROGRAM}"
  WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  WriteRegStr HKCU "${CLASSES}\.alwabp" "" "${TYPE}"
  WriteRegStr HKCU "${CLASSES}\${TYPE}" "" "$(ProjectType)"
  WriteRegStr HKCU "${CLASSES}\${TYPE}\DefaultIcon" "" "${PROGRAM},0"
  WriteRegStr HKCU "${CLASSES}\${TYPE}\shell\open\command" "" '"${PROGRAM}" "%1"'
  ${RefreshShellIcons}
  CreateDirectory $SMPROGRAMS
  CreateShortcut /NoWorkingDir "${SHORTCUT}" "${PROGRAM}"
  Call NameShortcut
FunctionEnd

; Without this, pinning the open window to the taskbar would pin Python.
Function NameShortcut
  !insertmacro ComHlpr_CreateInProcInstance ${CLSID_ShellLink} ${IID_IPersistFile} r0 ""
  ${IfThen} $0 P= 0 ${|} Return ${|}
  ${IPersistFile::Load} $0 '("${SHORTCUT}", 2) .r4' ; to read and write
  ${IUnknown::QueryInterface} $0 '("${IID_IPropertyStore}", .r1)'
  ${If} $4 = 0
  ${AndIf} $1 P<> 0
    System::Call '*(&w64 "${TASKBAR_NAME}") p .r5'
    System::Call '*${SYSSTRUCT_PROPERTYKEY}(${PKEY_AppUserModel_ID}) p .r2'
    System::Call '*${SYSSTRUCT_PROPVARIANT}(${VT_LPWSTR},, p r5) p .r3'
    ${IPropertyStore::SetValue} $1 '($2, $3)'
    ${IPropertyStore::Commit} $1 ""
    ${IPersistFile::Save} $0 '("${SHORTCUT}", 1)'
  ${EndIf}
  !insertmacro ComHlpr_SafeRelease $1
  ${IUnknown::Release} $0 ""
FunctionEnd

; The kit of version 1.0.0 made a Python environment in the same folder.
Function RemoveKit
  StrCpy $0 "$INSTDIR\Scripts"
  Call IsInUse
  ${If} $1 = 0
  ${AndIf} ${FileExists} "$INSTDIR\alwabp-planner.ico"
  ${AndIf} ${FileExists} "$0\alwabp-gui.exe"
    RMDir /r "$INSTDIR\Lib\site-packages"
    RMDir "$INSTDIR\Lib"
    RMDir "$INSTDIR\Include"
    Delete "$0\*.exe"
    Delete "$0\*activate*"
    RMDir $0
    Delete "$INSTDIR\pyvenv.cfg"
    Delete "$INSTDIR\alwabp-planner.ico"
  ${EndIf}
FunctionEnd

!macro NoteIfInUse
  Call un.IsInUse
  IntOp $4 $4 | $1
!macroend

!macro Remove
  Call un.RemoveVersion
!macroend

; Projects stay, wherever they are, and so do the settings and any recovery copies.
Section Uninstall
  ${Do}
    StrCpy $4 0
    !insertmacro ForEachVersion NoteIfInUse
    ${IfThen} $4 = 0 ${|} ${Break} ${|}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillOpen)" /SD IDCANCEL IDCANCEL`
      SetErrorLevel 2
      Quit
    ${EndIf}
  ${Loop}
  SetOutPath $TEMP
  Delete "$INSTDIR\current.txt"
  !insertmacro ForEachVersion Remove
  RMDir "$INSTDIR\versions"
  Delete "${PROGRAM}"
  Delete "$INSTDIR\alwabp.cmd"
  Delete "$INSTDIR\uninstall.exe"
  RMDir $INSTDIR
  ReadRegStr $0 HKCU "${ENTRY}" InstallLocation
  ${If} $0 == $INSTDIR ; or else they belong to an installation in another folder
    Delete "${SHORTCUT}"
    DeleteRegKey HKCU "${CLASSES}\${TYPE}"
    ReadRegStr $0 HKCU "${CLASSES}\.alwabp" ""
    ${IfThen} $0 == "${TYPE}" ${|} DeleteRegKey HKCU "${CLASSES}\.alwabp" ${|}
    DeleteRegKey HKCU "${ENTRY}"
    RMDir /r "$LOCALAPPDATA\alwabp\Cache\kernels"
    ${un.RefreshShellIcons}
  ${EndIf}
SectionEnd
