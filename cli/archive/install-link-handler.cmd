@echo off
rem Has this copy of the client open proofplay:// links for the present user.
rem A link goes straight to Java, after "--", so that no shell reads it and it cannot pass for an option.
setlocal
set "ROOT=%~dp0."
set "KEY=HKCU\Software\Classes\proofplay"
reg add "%KEY%" /f /ve /d "URL:Proofplay" >nul || exit /b 2
reg add "%KEY%" /f /v "URL Protocol" /d "" >nul || exit /b 2
reg add "%KEY%\shell\open\command" /f /ve /d "\"%ROOT%\runtime\bin\javaw.exe\" --enable-native-access=ALL-UNNAMED -Dproofplay.root=\"%ROOT%\" -jar \"%ROOT%\app\game-client.jar\" -- \"%%1\"" >nul || exit /b 2
echo proofplay:// links now open here. To undo this, run: reg delete %KEY%
