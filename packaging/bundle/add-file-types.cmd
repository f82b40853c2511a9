@echo off
rem Offers Crossword Studio, where it now stands, for opening crossword files. For this user only.
set "classes=HKCU\Software\Classes"
set "program=%~dp0crossword-studio.exe"
reg add "%classes%\CrosswordStudio.Puzzle" /ve /d "Crossword" /f
reg add "%classes%\CrosswordStudio.Puzzle\DefaultIcon" /ve /d "%program%,0" /f
reg add "%classes%\CrosswordStudio.Puzzle\shell\open\command" /ve /d "\"%program%\" \"%%1\"" /f
for %%s in (ipuz puz jpz xd cfp exolve) do reg add "%classes%\.%%s\OpenWithProgids" /v CrosswordStudio.Puzzle /f
