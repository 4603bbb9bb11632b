; Installs Aurium for one account. installer/windows defines VERSION, TREE (the files), REMOVAL (a script that deletes
; each of them), ICON and OUTPUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

!include LogicLib.nsh
!include MUI2.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Aurium"

Name "Aurium"
BrandingText "Aurium ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Aurium"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Aurium"
VIAddVersionKey /LANG=0 FileDescription "Aurium setup"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 LegalCopyright "The Aurium authors, GPL-3.0-or-later"

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "$INSTDIR\bin\aurium.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "$(DataStays)"
!insertmacro MUI_PAGE_LICENSE "${TREE}/licences/Aurium.txt"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
!insertmacro MUI_LANGUAGE Korean
!insertmacro MUI_LANGUAGE SimpChinese

LangString StillRunning ${LANG_ENGLISH} "Aurium is still running. Close it and try again."
LangString StillRunning ${LANG_GERMAN} "Aurium läuft noch. Schließen Sie es und versuchen Sie es erneut."
LangString StillRunning ${LANG_KOREAN} "Aurium이 아직 실행 중입니다. 종료한 뒤 다시 시도하세요."
LangString StillRunning ${LANG_SIMPCHINESE} "Aurium 仍在运行。请关闭后重试。"
LangString DataStays ${LANG_ENGLISH} "The program will be removed. Databases, backups and reports stay where they are."
LangString DataStays ${LANG_GERMAN} "Das Programm wird entfernt. Datenbanken, Sicherungen und Berichte bleiben erhalten."
LangString DataStays ${LANG_KOREAN} "프로그램이 제거됩니다. 데이터베이스, 백업, 보고서는 그대로 남습니다."
LangString DataStays ${LANG_SIMPCHINESE} "将删除程序。数据库、备份和报告将保留。"

; Windows keeps the file of a running program from being written, and half an upgrade would start no more.
!macro RequireClosed program
    ${DoWhile} ${FileExists} "$INSTDIR\bin\${program}"
        ClearErrors
        FileOpen $0 "$INSTDIR\bin\${program}" a
        ${IfNot} ${Errors}
            FileClose $0
            ${Break}
        ${EndIf}
        ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDRETRY`
            SetErrorLevel 2
            Abort
        ${EndIf}
    ${Loop}
!macroend

Section
    !insertmacro RequireClosed aurium.exe
    !insertmacro RequireClosed aurium-cli.exe
    ; The version before knows its own files.
    ${If} ${FileExists} "$INSTDIR\uninstall.exe"
    ${AndIf} ${FileExists} "$INSTDIR\bin\aurium.exe"
        ExecWait '"$INSTDIR\uninstall.exe" /S _?=$INSTDIR'
    ${EndIf}

    SetOutPath "$INSTDIR"
    File /r "${TREE}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    ; The shortcut starts in this folder, and so do the dialogs that save reports.
    StrCpy $OUTDIR "$DOCUMENTS"
    CreateShortcut "$SMPROGRAMS\Aurium.lnk" "$INSTDIR\bin\aurium.exe"

    WriteRegStr HKCU "${ENTRY}" DisplayName "Aurium"
    WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\bin\aurium.exe"
    WriteRegStr HKCU "${ENTRY}" Publisher "The Aurium authors"
    WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${ENTRY}" NoModify 1
    WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

Section Uninstall
    !insertmacro RequireClosed aurium.exe
    !insertmacro RequireClosed aurium-cli.exe
    ; File by file, because somebody may keep a database in this folder.
    !include "${REMOVAL}"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\Aurium.lnk"
    DeleteRegKey HKCU "${ENTRY}"
SectionEnd
