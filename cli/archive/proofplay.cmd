@echo off
rem Starts Proofplay from an unpacked archive, on the Java runtime beside it.
setlocal
set "ROOT=%~dp0."
set "FIRST="
if "%~1"=="" if exist "%ROOT%\app\game-client.jar" set "FIRST=play"
"%ROOT%\runtime\bin\java" -XX:+UseSerialGC "-Dproofplay.root=%ROOT%" -jar "%ROOT%\app\cli.jar" %FIRST% %*
exit /b %ERRORLEVEL%
