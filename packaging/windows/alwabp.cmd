@echo off
rem The command line of the version in use.
setlocal
set /p CURRENT=<"%~dp0current.txt"
"%~dp0versions\%CURRENT%\python.exe" -c "import sys; from alwabp_gui.cli.main import main; sys.exit(main())" %*
