<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>alwabp</name>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>All cores</source>
      <translation>Alle Kerne</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Time limit</source>
      <translation>Zeitgrenze</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Search this long instead of counting iterations.</source>
      <translation>So lange suchen, statt Iterationen zu zählen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Seed</source>
      <translation>Startwert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>The same seed and iterations give the same plan.</source>
      <translation>Gleicher Startwert und gleiche Iterationen ergeben denselben Plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Threads</source>
      <translation>Threads</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>How many cores a parallel method may use.</source>
      <translation>Wie viele Kerne ein paralleles Verfahren nutzen darf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Restore the defaults</source>
      <translation>Zurücksetzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Run</source>
      <translation>Lauf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Default ({seconds} s)</source>
      <translation>Standard ({seconds} s)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Compare methods</source>
      <translation>Verfahren vergleichen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Methods</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Each method's own</source>
      <translation>Je nach Verfahren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Each run takes the next seed. The table then shows best, mean and spread.</source>
      <translation>Jeder Lauf nimmt den nächsten Startwert. Die Tabelle zeigt dann Bestwert, Mittel und Streuung.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Runs of each method</source>
      <translation>Läufe je Verfahren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>An equal time makes a fair comparison.</source>
      <translation>Gleiche Zeit macht den Vergleich fair.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Tick the methods to run on this line:</source>
      <translation>Kreuzen Sie die Verfahren für diese Linie an:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Queue {count} run</source>
      <translation>{count} Lauf einreihen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Queue {count} runs</source>
      <translation>{count} Läufe einreihen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>A project keeps at most {limit} runs.</source>
      <translation>Ein Projekt behält höchstens {limit} Läufe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>This takes up to about {count} min.</source>
      <translation>Das dauert bis zu etwa {count} Min.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Goal</source>
      <translation>Ziel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Method</source>
      <translation>Verfahren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>for a cycle time of</source>
      <translation>bei Taktzeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>for a demand per day of</source>
      <translation>bei Tagesbedarf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Kind of target</source>
      <translation>Art des Zielwerts</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Target</source>
      <translation>Zielwert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Stations, at least</source>
      <translation>Stationen, mindestens</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>As needed</source>
      <translation>Nach Bedarf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>"As needed" shares stations only as far as it takes to give everyone work.</source>
      <translation>"Nach Bedarf" teilt Stationen nur so weit, dass alle Arbeit haben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>People per station</source>
      <translation>Personen je Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Show the kept runs, the gap to the bound, the seed and the method's parameters</source>
      <translation>Gespeicherte Läufe, Abstand zur Schranke, Startwert und Parameter des Verfahrens zeigen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>All variants, mixed</source>
      <translation>Alle Varianten, gemischt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Change the people per station</source>
      <translation>Personen je Station ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>This demand needs a cycle time of {time}.</source>
      <translation>Dieser Bedarf verlangt eine Taktzeit von {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Once everyone knows their tasks. The low end of a range is reached nine times in ten. On estimates it is less than the cycle time says, as some station will run over.</source>
      <translation>Sobald alle ihre Arbeitsgänge beherrschen. Der untere Wert einer Spanne wird in neun von zehn Fällen erreicht. Bei Schätzungen ist es weniger, als die Taktzeit sagt, weil irgendeine Station länger braucht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Units per hour</source>
      <translation>Stück pro Stunde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Units per day</source>
      <translation>Stück pro Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Cycle time</source>
      <translation>Taktzeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>The pace of the slowest station: one unit leaves this often</source>
      <translation>Das Tempo der langsamsten Station: So oft wird ein Stück fertig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Efficiency</source>
      <translation>Auslastung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>The share of the workers' time that is work, not waiting</source>
      <translation>Der Anteil der Zeit, in dem die Beschäftigten arbeiten und nicht warten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Print the &amp;Balance…</source>
      <translation>Ta&amp;ktung drucken…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Working Day and Learners…</source>
      <translation>Arbeitstag und Einarbeitung…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Counted Output…</source>
      <translation>Gezählte Gutteile…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>The plan breaks a rule, so the search starts afresh.</source>
      <translation>Der Plan verletzt eine Regel, daher beginnt die Suche von vorn.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Change the search's settings</source>
      <translation>Sucheinstellungen ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Looking for a first plan…</source>
      <translation>Ein erster Plan wird gesucht…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Press "Balance the line" to give every worker a station and their tasks.</source>
      <translation>Klicken Sie auf "Linie takten", damit alle eine Station und ihre Arbeitsgänge bekommen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>First enter the tasks and workers on the Line page.</source>
      <translation>Geben Sie zuerst unter Produkte die Arbeitsgänge und Beschäftigten ein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Searching…</source>
      <translation>Suche läuft…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>No plan yet</source>
      <translation>Noch kein Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Edit the line</source>
      <translation>Linie bearbeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Scroll to zoom, drag to pan, double-click to see the whole run</source>
      <translation>Mausrad zoomt, Ziehen verschiebt, Doppelklick zeigt den ganzen Lauf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Cycle time during the search</source>
      <translation>Taktzeit während der Suche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Penalty weights</source>
      <translation>Strafgewichte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>The search draws its course here while it runs.</source>
      <translation>Hier zeichnet die Suche ihren Verlauf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Cycle time ({unit})</source>
      <translation>Taktzeit ({unit})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Workers</source>
      <translation>Beschäftigte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Penalty</source>
      <translation>Strafe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Iteration</source>
      <translation>Iteration</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Current, breaks a rule</source>
      <translation>Aktuell, verletzt Regel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Current, valid</source>
      <translation>Aktuell, gültig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Best</source>
      <translation>Bestwert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Lower bound</source>
      <translation>Untere Schranke</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>The best plans of {count} runs</source>
      <translation>Die besten Pläne aus {count} Läufen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Run {number}: {method}</source>
      <translation>Lauf {number}: {method}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Fastest line</source>
      <translation>Schnellste Linie</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>The shortest cycle time with all workers.</source>
      <translation>Die kürzeste Taktzeit mit allen Beschäftigten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Fewest workers</source>
      <translation>Wenigste Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>How few workers reach the target, and which.</source>
      <translation>Wie wenige Beschäftigte das Ziel erreichen, und welche.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Reach a target</source>
      <translation>Ziel erreichen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Whether all the workers together reach the target.</source>
      <translation>Ob alle Beschäftigten zusammen das Ziel erreichen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Most efficient crew</source>
      <translation>Beste Auslastung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>The number of identical workers with the least idle time.</source>
      <translation>Die Zahl gleich schneller Beschäftigter mit dem geringsten Leerlauf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>This needs workers who all have the same times.</source>
      <translation>Dafür müssen alle Beschäftigten dieselben Zeiten haben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>This needs a station for each person.</source>
      <translation>Dafür braucht jede Person eine eigene Station.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Enter a target cycle time or a demand per day.</source>
      <translation>Geben Sie eine Ziel-Taktzeit oder einen Tagesbedarf ein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Balance the line</source>
      <translation>Linie takten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Run the search</source>
      <translation>Die Suche starten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Pause</source>
      <translation>Pause</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Hold the search, or let it go on</source>
      <translation>Die Suche anhalten oder fortsetzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Step</source>
      <translation>Schritt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Do one iteration, then pause</source>
      <translation>Eine Iteration ausführen, dann anhalten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Stop</source>
      <translation>Stopp</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>End the search and keep its best plan</source>
      <translation>Die Suche beenden und ihren besten Plan behalten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Full speed</source>
      <translation>Volles Tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} step a second</source>
      <translation>{count} Schritt/s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} steps a second</source>
      <translation>{count} Schritte/s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Step by step</source>
      <translation>Schrittweise</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Slow the search down to watch it. Waiting is not counted as time.</source>
      <translation>Die Suche zum Zuschauen bremsen. Das Warten zählt nicht als Zeit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Watching speed</source>
      <translation>Tempo beim Zuschauen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Improve from here</source>
      <translation>Verbessern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Search on from the plan on show, with its workers</source>
      <translation>Vom gezeigten Plan aus weitersuchen, mit seinen Beschäftigten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Forecast</source>
      <translation>Prognose</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Preview, print or save a report of the plan</source>
      <translation>Einen Bericht zum Plan ansehen, drucken oder speichern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Print…</source>
      <translation>Drucken…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Resume</source>
      <translation>Weiter</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Preparing the method (first start only)…</source>
      <translation>Verfahren wird vorbereitet (nur beim ersten Start)…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Starting…</source>
      <translation>Startet…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Paused</source>
      <translation>Angehalten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>iteration {count}</source>
      <translation>Iteration {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} run waiting</source>
      <translation>{count} Lauf wartet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} runs waiting</source>
      <translation>{count} Läufe warten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Gap to the bound</source>
      <translation>Abstand zur Schranke</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Time to best</source>
      <translation>Zeit bis Bestwert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Run time</source>
      <translation>Laufzeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Iterations</source>
      <translation>Iterationen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>In brackets, how far that is above the best run of any method</source>
      <translation>In Klammern: wie weit das über dem besten Lauf aller Verfahren liegt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Seeds</source>
      <translation>Startwerte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Runs with the same settings on today's line, one for each seed</source>
      <translation>Läufe mit gleichen Einstellungen auf der heutigen Linie, einer je Startwert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Mean</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Spread</source>
      <translation>Streuung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>The standard deviation of the cycle times</source>
      <translation>Die Standardabweichung der Taktzeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Worst</source>
      <translation>Schlechtester</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>The mean over the seeds</source>
      <translation>Das Mittel über die Startwerte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{found} of {count} found a plan</source>
      <translation>{found} von {count} fanden einen Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>proved best</source>
      <translation>bewiesen optimal</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>line changed</source>
      <translation>Linie geändert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>outdated</source>
      <translation>veraltet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} worker</source>
      <translation>{count} Person</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} workers</source>
      <translation>{count} Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>teams of up to {count}</source>
      <translation>Teams bis {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>target {time}</source>
      <translation>Zielwert {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>from a plan</source>
      <translation>von einem Plan aus</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>at most {seconds} s</source>
      <translation>höchstens {seconds} s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} thread</source>
      <translation>{count} Thread</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} threads</source>
      <translation>{count} Threads</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>defaults</source>
      <translation>Standard</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runner.py"></location>
      <source>Run "{method}"</source>
      <translation>Lauf mit "{method}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Compare methods…</source>
      <translation>Vergleichen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Put the selected run's plan on show</source>
      <translation>Den Plan des gewählten Laufs zeigen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Restore</source>
      <translation>Zurückholen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Runs</source>
      <translation>Läufe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>By method</source>
      <translation>Nach Verfahren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Select several to overlay their curves.</source>
      <translation>Mehrere wählen, um Kurven zu überlagern.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Each run is kept here, and saved with the project.</source>
      <translation>Jeder Lauf steht hier und wird mit dem Projekt gespeichert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Use its settings</source>
      <translation>Einstellungen übernehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Restore run {number}</source>
      <translation>Lauf {number} zurückholen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete {count} run</source>
      <translation>{count} Lauf löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete {count} runs</source>
      <translation>{count} Läufe löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The line has changed. Balance it again, or update this plan.</source>
      <translation>Die Linie hat sich geändert. Takten Sie neu, oder aktualisieren Sie diesen Plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Outdated plan</source>
      <translation>Veralteter Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Breaks {count} rule</source>
      <translation>Verletzt {count} Regel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Breaks {count} rules</source>
      <translation>Verletzt {count} Regeln</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{claim}, even at the low end</source>
      <translation>{claim}, auch am unteren Wert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Of the plans found, this one should make the most on the real times.</source>
      <translation>Von den gefundenen Plänen dürfte dieser bei den wirklichen Zeiten am meisten fertigen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Best expected output</source>
      <translation>Beste erwartete Ausbringung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>"Improve from here" looks for a faster one.</source>
      <translation>"Verbessern" sucht einen schnelleren.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Valid plan</source>
      <translation>Gültiger Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>It still holds, but the line has changed: there may be a faster one.</source>
      <translation>Er gilt noch, aber die Linie hat sich geändert: Es kann einen schnelleren geben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan for these workers is faster.</source>
      <translation>Kein Plan für diese Beschäftigten ist schneller.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan with teams of up to {count} is faster.</source>
      <translation>Kein Plan mit Teams bis {count} ist schneller.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved best</source>
      <translation>Bewiesen optimal</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The best plan found</source>
      <translation>Bester gefundener Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>At most {gap} from the best possible</source>
      <translation>Höchstens {gap} vom Optimum entfernt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan can be faster than {time}.</source>
      <translation>Kein Plan kann schneller sein als {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The long task "{task}" holds the line back.</source>
      <translation>Der lange Arbeitsgang "{task}" bremst die Linie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Several people can share a long task: raise "People per station".</source>
      <translation>Mehrere können sich einen langen Arbeitsgang teilen: Erhöhen Sie "Personen je Station".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{claim}, on estimated times</source>
      <translation>{claim}, bei geschätzten Zeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan found</source>
      <translation>Kein Plan gefunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan found for the target</source>
      <translation>Kein Plan für das Ziel gefunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan exists</source>
      <translation>Es gibt keinen Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is out of reach</source>
      <translation>Das Ziel ist unerreichbar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Most efficient with {count} worker</source>
      <translation>Beste Auslastung mit {count} Person</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Most efficient with {count} workers</source>
      <translation>Beste Auslastung mit {count} Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved.</source>
      <translation>Bewiesen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The best found; not proved.</source>
      <translation>Das beste Ergebnis; nicht bewiesen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Target: {time}.</source>
      <translation>Zielwert: {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is not reached</source>
      <translation>Das Ziel wird nicht erreicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is reached</source>
      <translation>Das Ziel wird erreicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{count} worker is enough</source>
      <translation>{count} Person genügt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{count} workers are enough</source>
      <translation>{count} Personen genügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved fewest.</source>
      <translation>Weniger geht nachweislich nicht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>At least {count} are needed.</source>
      <translation>Mindestens {count} sind nötig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Not needed: {names}.</source>
      <translation>Nicht benötigt: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a sheet with Job, Quantity and Due, and perhaps Start and Priority</source>
      <translation>ein Blatt mit Produkt, Menge und Fällig, wahlweise Beginn und Priorität</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a job's line, in any format; the job is named after the file</source>
      <translation>die Linie eines Produkts, in jedem Format; das Produkt heißt wie die Datei</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>how many to plan</source>
      <translation>wie viele geplant werden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>of each period; times are in seconds</source>
      <translation>je Abschnitt; die Zeiten sind in Sekunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>the most people at one station</source>
      <translation>die Höchstzahl an Personen je Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>who is away, and when; without periods, in all of them</source>
      <translation>wer wann abwesend ist; ohne Abschnitte in allen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a job that goes on without orders</source>
      <translation>ein Produkt, das auch ohne Aufträge läuft</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>somebody who only fills in</source>
      <translation>jemand, der nur einspringt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>by default 10</source>
      <translation>standardmäßig 10</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>for the random choices</source>
      <translation>für die Zufallsentscheidungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>by default, one for each core</source>
      <translation>standardmäßig einer je Kern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>print one line of JSON</source>
      <translation>eine Zeile JSON ausgeben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>The order of {quantity} for "{job}" is {missing} short.</source>
      <translation>Beim Auftrag über {quantity} für "{job}" fehlen {missing}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>It could be due in period {number}.</source>
      <translation>Er könnte in Abschnitt {number} fällig sein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>It would be met if each period were {minutes} minutes longer.</source>
      <translation>Er würde erfüllt, wenn jeder Abschnitt {minutes} Minuten länger wäre.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>late orders {late}, without work {idle}, job changes {changes}</source>
      <translation>verspätete Aufträge {late}, ohne Arbeit {idle}, Produktwechsel {changes}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Job</source>
      <translation>Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Quantity</source>
      <translation>Menge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Due</source>
      <translation>Fällig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Made</source>
      <translation>Gefertigt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>State</source>
      <translation>Stand</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>on time</source>
      <translation>pünktlich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>{missing} short</source>
      <translation>{missing} fehlen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Period {name}, {job}: cycle time {cycle_time}, {units} units</source>
      <translation>Abschnitt {name}, {job}: Taktzeit {cycle_time}, {units} Stück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Period {name}, on no line: {names}</source>
      <translation>Abschnitt {name}, an keiner Linie: {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{fault} (see "{command} --help")</source>
      <translation>{fault} (siehe "{command} --help")</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not a number above 0 and up to {limit}, such as 12.5</source>
      <translation>{text} ist keine Zahl über 0 und bis {limit}, wie 12.5</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not a whole number from {low} to {high}</source>
      <translation>{text} ist keine ganze Zahl von {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not NAME=VALUE</source>
      <translation>{text} hat nicht die Form NAME=VALUE</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{name} is not one of {names}.</source>
      <translation>{name} ist keines von {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>usage: </source>
      <translation>Aufruf: </translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>positional arguments</source>
      <translation>Argumente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>options</source>
      <translation>Optionen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>show this help message and exit</source>
      <translation>diese Hilfe zeigen und beenden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>argument %(argument_name)s: %(message)s</source>
      <translation>Argument %(argument_name)s: %(message)s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>unrecognized arguments: %s</source>
      <translation>unbekannte Argumente: %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>not allowed with argument %s</source>
      <translation>nicht zusammen mit dem Argument %s erlaubt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>ignored explicit argument %r</source>
      <translation>das angegebene Argument %r wurde ignoriert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>the following arguments are required: %s</source>
      <translation>diese Argumente sind erforderlich: %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>one of the arguments %s is required</source>
      <translation>eines der Argumente %s ist erforderlich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>expected one argument</source>
      <translation>ein Argument wird erwartet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>invalid %(type)s value: %(value)r</source>
      <translation>ungültiger Wert für %(type)s: %(value)r</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>invalid choice: %(value)r (choose from %(choices)s)</source>
      <translation>ungültige Auswahl: %(value)r (möglich: %(choices)s)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>a line, in any format</source>
      <translation>eine Linie, in jedem Format</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>write headings to fill in, in place of FILE</source>
      <translation>statt FILE Überschriften zum Ausfüllen schreiben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>Give FILE and OUTPUT, or --template and OUTPUT.</source>
      <translation>Geben Sie FILE und OUTPUT an, oder --template und OUTPUT.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>{file}: OUTPUT would replace FILE itself.</source>
      <translation>{file}: OUTPUT würde FILE selbst ersetzen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>ends in one of {suffixes}; the last is benchmark text</source>
      <translation>endet auf eines von {suffixes}; das letzte ist Benchmark-Text</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>write 18,5, and semicolons in CSV</source>
      <translation>18,5 schreiben, und Semikolons in CSV</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>The file name must end in one of {suffixes}.</source>
      <translation>Der Dateiname muss auf eines von {suffixes} enden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>Nothing changes.</source>
      <translation>Nichts ändert sich.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the first worker's longest time</source>
      <translation>die längste Zeit der ersten Person</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the others take up to this many times as long</source>
      <translation>die anderen brauchen bis zu so viele Male so lange</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the percentage of tasks that each of the others cannot do</source>
      <translation>wie viel Prozent der Arbeitsgänge jede der anderen nicht kann</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>{file}: a random line is not written over a project.</source>
      <translation>{file}: Ein Projekt wird nicht mit einer zufälligen Linie überschrieben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>The project has several jobs: {names}.</source>
      <translation>Das Projekt hat mehrere Produkte: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>{file}: note: {notice}</source>
      <translation>{file}: Hinweis: {notice}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>{summary}. Say how many identical workers there are, or give their paces.</source>
      <translation>{summary}. Geben Sie die Zahl der gleich schnellen Beschäftigten oder ihre Leistungsgrade an.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>There is no time for {names}.</source>
      <translation>Es gibt keine Zeit für {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Stopped.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Balance and rotate an assembly line of workers with different abilities.</source>
      <translation>Taktung und Rotation einer Montagelinie mit unterschiedlich leistungsfähigen Beschäftigten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Exit code: 0 with a plan, 1 without one, 2 for bad input.</source>
      <translation>Exit-Code: 0 mit Plan, 1 ohne, 2 bei falscher Eingabe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>plan a week of a project, as the window does</source>
      <translation>eine Woche eines Projekts planen, wie im Fenster</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>find the fastest line, or the fewest workers for a target</source>
      <translation>die schnellste Linie finden, oder die wenigsten Personen für ein Ziel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>plan a job rotation with as much variety as possible</source>
      <translation>eine Rotation mit möglichst viel Abwechslung planen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>decide who works on which job, so that the orders are met</source>
      <translation>entscheiden, wer an welchem Produkt arbeitet, damit die Aufträge erfüllt werden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>list the methods and their options</source>
      <translation>die Verfahren und ihre Optionen auflisten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>write a line in another format, or an empty template</source>
      <translation>eine Linie in einem anderen Format schreiben, oder eine leere Vorlage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>write a random line</source>
      <translation>eine zufällige Linie schreiben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/methods.py"></location>
      <source>print names and defaults as JSON</source>
      <translation>Namen und Standardwerte als JSON ausgeben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/methods.py"></location>
      <source>{title} (the default)</source>
      <translation>{title} (Standard)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>best found</source>
      <translation>bester gefundener</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>no plan exists</source>
      <translation>es gibt keinen Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>no plan found</source>
      <translation>kein Plan gefunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Station</source>
      <translation>Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Worker</source>
      <translation>Beschäftigte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Load</source>
      <translation>Stationszeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Tasks</source>
      <translation>Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>{count} people</source>
      <translation>{count} Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>a project file</source>
      <translation>eine Projektdatei</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>any day of it, as 2027-03-01</source>
      <translation>ein beliebiger Tag darin, wie 2027-03-01</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>sets the working day, without its breaks</source>
      <translation>legt den Arbeitstag fest, ohne Pausen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>publish the week, and save the project</source>
      <translation>die Woche freigeben und das Projekt speichern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>Write a date as 2027-03-01.</source>
      <translation>Schreiben Sie ein Datum als 2027-03-01.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>Planning the week…</source>
      <translation>Die Woche wird geplant…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>The working day is not set, so units are for 8 hours. See --hours.</source>
      <translation>Der Arbeitstag ist nicht festgelegt, daher gelten die Stückzahlen für 8 Stunden. Siehe --hours.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>plan this week of a project, with its attendance, history and tolerance</source>
      <translation>diese Woche eines Projekts planen, mit Anwesenheit, Verlauf und Toleranz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>1.10 lets the line be a tenth slower</source>
      <translation>mit 1.10 darf die Linie ein Zehntel langsamer sein</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>what the tolerance applies to; by default each period's best cycle time</source>
      <translation>worauf sich die Toleranz bezieht; standardmäßig die beste Taktzeit jedes Abschnitts</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--periods needs --tolerance, such as 1.10.</source>
      <translation>--periods braucht --tolerance, etwa 1.10.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week takes no --base-cycle.</source>
      <translation>--week nimmt kein --base-cycle.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week takes its history and its periods' lengths from the project.</source>
      <translation>--week nimmt den Verlauf und die Längen der Abschnitte aus dem Projekt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>variety {variety}: {stage}</source>
      <translation>Abwechslung {variety}: {stage}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week needs a project file.</source>
      <translation>--week braucht eine Projektdatei.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>The project has no week of {day}.</source>
      <translation>Das Projekt hat keine Woche vom {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>That week runs chosen variants of the job. Use the command plan.</source>
      <translation>In dieser Woche laufen ausgewählte Varianten des Produkts. Nutzen Sie den Befehl plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Period "{period}" is locked.</source>
      <translation>Abschnitt "{period}" ist fixiert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>some periods have no plan</source>
      <translation>einige Abschnitte haben keinen Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>no rotation exceeds {bound}</source>
      <translation>keine Rotation übertrifft {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>variety {variety}, {verdict}, mean cycle time {mean}, {seconds} s</source>
      <translation>Abwechslung {variety}, {verdict}, mittlere Taktzeit {mean}, {seconds} s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Period {name}: cycle time {cycle_time}, base {base_cycle}</source>
      <translation>Abschnitt {name}: Taktzeit {cycle_time}, Basis {base_cycle}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>{count} move</source>
      <translation>{count} Umzug</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>{count} moves</source>
      <translation>{count} Umzüge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Station {numbers} stands empty</source>
      <translation>Station {numbers} steht leer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rule_options.py"></location>
      <source>shared stations</source>
      <translation>geteilte Stationen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rule_options.py"></location>
      <source>Expected {form}.</source>
      <translation>Erwartet wird {form}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>an option of the method; "alwabp methods" lists them</source>
      <translation>eine Option des Verfahrens; "alwabp methods" listet sie auf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>for each file</source>
      <translation>je Datei</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>print one line of JSON for each file</source>
      <translation>je Datei eine Zeile JSON ausgeben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopping. Press Ctrl-C again to leave without a plan.</source>
      <translation>Wird beendet. Drücken Sie nochmals Strg+C, um ohne Plan abzubrechen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Preparing the solver. The first time takes longer.</source>
      <translation>Der Solver wird vorbereitet. Das erste Mal dauert länger.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopped: {count} file is left.</source>
      <translation>Abgebrochen: {count} Datei bleibt übrig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopped: {count} files are left.</source>
      <translation>Abgebrochen: {count} Dateien bleiben übrig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>decides what 1:30 is</source>
      <translation>entscheidet, was 1:30 ist</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what a skill matrix's cells are</source>
      <translation>was die Zellen einer Qualifikationsmatrix sind</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what empty cells are beside a pace</source>
      <translation>was leere Zellen neben einem Leistungsgrad sind</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>how rows count that repeat a task</source>
      <translation>wie Zeilen zählen, die einen Arbeitsgang wiederholen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what the tasks beside a person's name are</source>
      <translation>was die Arbeitsgänge neben dem Namen einer Person sind</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the number of identical workers; says that a sheet has no workers' columns</source>
      <translation>die Zahl gleich schneller Beschäftigter; besagt, dass ein Blatt keine Spalten für Beschäftigte hat</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>which job, where the file has several</source>
      <translation>welches Produkt, wenn die Datei mehrere hat</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>precedences, people, a skill matrix or a stopwatch log in another file</source>
      <translation>Vorrangbeziehungen, Personen, eine Qualifikationsmatrix oder ein Messprotokoll in einer anderen Datei</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>spreadsheets (detected unless given)</source>
      <translation>Tabellen (wird erkannt, wenn nicht angegeben)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the sheet's name or number</source>
      <translation>Name oder Nummer des Blatts</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>each sheet that could be the line is a job of the project</source>
      <translation>jedes Blatt, das die Linie sein könnte, ist ein Produkt des Projekts</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>this sheet is about these tasks</source>
      <translation>dieses Blatt betrifft diese Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>leave this sheet out</source>
      <translation>dieses Blatt auslassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the table, with its headings</source>
      <translation>die Tabelle mit ihren Überschriften</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the row of headings; 0 if there is none</source>
      <translation>die Zeile der Überschriften; 0, wenn es keine gibt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>which way the table runs</source>
      <translation>in welche Richtung die Tabelle läuft</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what a column, by heading or letter, holds: {roles}</source>
      <translation>was eine Spalte enthält, nach Überschrift oder Buchstabe: {roles}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>whether a row, or rows like 7:9, are tasks</source>
      <translation>ob eine Zeile, oder Zeilen wie 7:9, Arbeitsgänge sind</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>read this in place of a cell of the table</source>
      <translation>dies anstelle einer Zelle der Tabelle lesen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>decides what 1,234 and 1.234 are</source>
      <translation>entscheidet, was 1,234 und 1.234 sind</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>of a text file, such as cp1250</source>
      <translation>einer Textdatei, etwa cp1250</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>There is {count} more problem.</source>
      <translation>Es gibt {count} weiteres Problem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>There are {count} more problems.</source>
      <translation>Es gibt {count} weitere Probleme.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source> or </source>
      <translation> oder </translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>{fault} Use {option}.</source>
      <translation>{fault} Nutzen Sie {option}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>{text} is not a cell, such as C7.</source>
      <translation>{text} ist keine Zelle wie C7.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>leave this worker out</source>
      <translation>diese Person auslassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>other questions</source>
      <translation>andere Fragen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the fewest workers that reach it</source>
      <translation>die wenigsten Personen, die sie erreichen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the same, for these units a shift</source>
      <translation>dasselbe, für diese Stückzahl je Schicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>by default the project's, or 8</source>
      <translation>standardmäßig die des Projekts, sonst 8</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>of the times; by default the file's, or s</source>
      <translation>der Zeiten; standardmäßig die der Datei, sonst s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the shortest cycle time; the fewest workers for the target; whether these workers reach it; or the number of identical workers that leaves the least idle time</source>
      <translation>die kürzeste Taktzeit; die wenigsten Personen für das Ziel; ob diese Beschäftigten es erreichen; oder die Zahl gleich schneller Beschäftigter mit dem geringsten Leerlauf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the smallest line that "efficient" considers; by default 2</source>
      <translation>die kleinste Linie, die "efficient" betrachtet; standardmäßig 2</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>cycle time {cycle}, lower bound {bound}</source>
      <translation>Taktzeit {cycle}, untere Schranke {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>This question needs --target-cycle or --demand.</source>
      <translation>Diese Frage braucht --target-cycle oder --demand.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>This question takes no --target-cycle or --demand.</source>
      <translation>Diese Frage nimmt weder --target-cycle noch --demand.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>Only "{method}", without options, answers the question "{question}".</source>
      <translation>Nur "{method}", ohne Optionen, beantwortet die Frage "{question}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>The demand leaves no time for a unit.</source>
      <translation>Der Bedarf lässt keine Zeit für ein Stück.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>The line has no workers.</source>
      <translation>Die Linie hat keine Beschäftigten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>cycle time {cycle}</source>
      <translation>Taktzeit {cycle}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>efficiency {share}</source>
      <translation>Auslastung {share}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>reaches the target of {target}</source>
      <translation>erreicht den Zielwert {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>proved fewest for the target of {target}</source>
      <translation>nachweislich die wenigsten für den Zielwert {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the target of {target} needs at least {count}</source>
      <translation>der Zielwert {target} braucht mindestens {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>at most {gap} from the best possible</source>
      <translation>höchstens {gap} vom Optimum entfernt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>steady weeks</source>
      <translation>ruhige Wochen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>the most tasks at another station than in the period before</source>
      <translation>die Höchstzahl an Arbeitsgängen an einer anderen Station als im Abschnitt davor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>keep every task at its station in this result of solve or rotate</source>
      <translation>jeden Arbeitsgang an seiner Station aus diesem Ergebnis von solve oder rotate lassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>the most tasks in a period that a person does not know yet</source>
      <translation>die Höchstzahl an Arbeitsgängen je Abschnitt, die eine Person noch nicht beherrscht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>a task is known once done in K periods; 1 by default</source>
      <translation>ein Arbeitsgang gilt nach K Abschnitten als beherrscht; standardmäßig 1</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>this worker knows this task</source>
      <translation>diese Person beherrscht diesen Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>an earlier result of rotate, for its stations and practice; oldest first</source>
      <translation>ein früheres Ergebnis von rotate, für Stationen und Übung; das älteste zuerst</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>of the periods, such as 8,8,4</source>
      <translation>der Abschnitte, etwa 8,8,4</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>--lengths needs {periods} numbers, one for each period; it has {count}.</source>
      <translation>--lengths braucht {periods} Zahlen, eine je Abschnitt; es hat {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>This is not what solve or rotate prints with --json: {cause}</source>
      <translation>Das ist keine Ausgabe von solve oder rotate mit --json: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>It holds no plan for the tasks of this line.</source>
      <translation>Sie enthält keinen Plan für die Arbeitsgänge dieser Linie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Rename task</source>
      <translation>Arbeitsgang umbenennen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Change pace</source>
      <translation>Leistungsgrad ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Rename worker</source>
      <translation>Person umbenennen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/empty_state.py"></location>
      <source>Enter your line</source>
      <translation>Geben Sie Ihre Linie ein</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/empty_state.py"></location>
      <source>A line is its tasks, the order in which they can be done, and the time that each worker takes for each of them. A standard time for each task is enough to begin.</source>
      <translation>Eine Linie besteht aus ihren Arbeitsgängen, deren möglicher Reihenfolge und der Zeit, die jede Person dafür braucht. Für den Anfang genügt eine Vorgabezeit je Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/gestures.py"></location>
      <source>Link tasks</source>
      <translation>Arbeitsgänge verbinden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/painting.py"></location>
      <source>S{number}</source>
      <translation>S{number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Graph tools</source>
      <translation>Werkzeuge des Graphen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove {count} Redundant Link</source>
      <translation>{count} unnötige Verbindung entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove {count} Redundant Links</source>
      <translation>{count} unnötige Verbindungen entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Delete task</source>
      <translation>Arbeitsgang löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Delete {count} tasks</source>
      <translation>{count} Arbeitsgänge löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove link</source>
      <translation>Verbindung entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Add task</source>
      <translation>Arbeitsgang hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Add Task</source>
      <translation>Neuer Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Dashed links add nothing: other links already put those tasks in order.</source>
      <translation>Gestrichelte Verbindungen sind unnötig: Andere legen diese Reihenfolge schon fest.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Lay the graph out automatically, forgetting where tasks were moved</source>
      <translation>Den Graphen automatisch anordnen; eigene Verschiebungen gehen verloren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Arrange</source>
      <translation>Anordnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Show All</source>
      <translation>Alles zeigen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Order of tasks</source>
      <translation>Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Zoom Out</source>
      <translation>Verkleinern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Zoom In</source>
      <translation>Vergrößern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Rename</source>
      <translation>Umbenennen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Link in the Order Selected</source>
      <translation>In gewählter Reihenfolge verbinden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove the Links Between</source>
      <translation>Verbindungen dazwischen entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Select All</source>
      <translation>Alles auswählen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove redundant links</source>
      <translation>Unnötige Verbindungen entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Arrange the graph</source>
      <translation>Graphen anordnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Drag from a task's right edge to link it.</source>
      <translation>Zum Verbinden vom rechten Rand eines Arbeitsgangs ziehen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>{tag} is station 1.</source>
      <translation>{tag} ist Station 1.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>earlier</source>
      <translation>früher</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>later</source>
      <translation>später</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Precedence graph</source>
      <translation>Vorranggraph</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Move in the graph</source>
      <translation>Im Graphen verschieben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>After {tasks}</source>
      <translation>Nach {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Before {tasks}</source>
      <translation>Vor {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Tasks selected: {count}</source>
      <translation>Gewählte Arbeitsgänge: {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Redundant: other links already put these tasks in this order.</source>
      <translation>Unnötig: Andere Verbindungen legen diese Reihenfolge schon fest.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Station {number}</source>
      <translation>Station {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Encoding</source>
      <translation>Zeichensatz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Choose its encoding.</source>
      <translation>Wählen Sie den Zeichensatz.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>The clipboard is empty. Copy the table, with its headings, first.</source>
      <translation>Die Zwischenablage ist leer. Kopieren Sie zuerst die Tabelle mit ihren Überschriften.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>the Clipboard</source>
      <translation>der Zwischenablage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Plans do not follow these yet. Check them on the People page.</source>
      <translation>Die Pläne beachten dies noch nicht. Prüfen Sie es unter Personen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>The workers of this line are identical. How many are there?</source>
      <translation>Die Beschäftigten dieser Linie sind gleich schnell. Wie viele sind es?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>{count} are enough for the file's cycle time of {time}.</source>
      <translation>{count} genügen für die Taktzeit der Datei von {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>A project holds at most {limit}. The command line takes more.</source>
      <translation>Ein Projekt fasst höchstens {limit}. Die Befehlszeile nimmt mehr.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>This &amp;column holds</source>
      <translation>Diese &amp;Spalte enthält</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>This row is a tas&amp;k</source>
      <translation>Zeile ist ein Arbeits&amp;gang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>&amp;Use the Selection as the Range</source>
      <translation>A&amp;uswahl als Bereich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>Read th&amp;is sheet</source>
      <translation>Dieses Blatt &amp;lesen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>The cells as they were read</source>
      <translation>Die Zellen, wie sie gelesen wurden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>The sheets that are read</source>
      <translation>Die Blätter, die gelesen werden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>Double-click a cell to correct it.</source>
      <translation>Ein Doppelklick korrigiert eine Zelle.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Import from {source}</source>
      <translation>Import aus {source}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Also update the &amp;predecessors and notes</source>
      <translation>Auch &amp;Vorgänger und Notizen aktualisieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>De&amp;lete the tasks and workers that are not here</source>
      <translation>Hier &amp;fehlende Arbeitsgänge und Beschäftigte löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>&amp;Add a Sheet from Another File…</source>
      <translation>Blatt aus a&amp;nderer Datei…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Precedences, people, a skill matrix or a stopwatch log</source>
      <translation>Vorrangbeziehungen, Personen, eine Qualifikationsmatrix oder ein Messprotokoll</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>&amp;Forget the Earlier Answers</source>
      <translation>Frühere Antw&amp;orten vergessen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Import</source>
      <translation>Import</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Your earlier answers were used again.</source>
      <translation>Ihre früheren Antworten wurden wieder verwendet.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Update the Job</source>
      <translation>Produkt aktualisieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>What was left out or assumed, and what will change</source>
      <translation>Was ausgelassen oder angenommen wurde und was sich ändert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Nothing was read yet</source>
      <translation>Noch nichts gelesen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>{count} thing to settle:</source>
      <translation>{count} Punkt zu klären:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>{count} things to settle:</source>
      <translation>{count} Punkte zu klären:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Add a Sheet</source>
      <translation>Blatt hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Nothing will change.</source>
      <translation>Es ändert sich nichts.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>cannot</source>
      <translation>kann nicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Go to the Cell</source>
      <translation>Zur Zelle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Choose</source>
      <translation>Wählen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Decimal mark</source>
      <translation>&amp;Dezimalzeichen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>1:30 &amp;means</source>
      <translation>1:30 &amp;heißt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Skill matri&amp;x</source>
      <translation>Qualifikationsmatri&amp;x</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Empt&amp;y cells</source>
      <translation>L&amp;eere Zellen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Repeated ro&amp;ws</source>
      <translation>&amp;Wiederholte Zeilen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Tasks &amp;beside a name</source>
      <translation>Arbeitsgänge beim Na&amp;men</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>This sheet</source>
      <translation>Dieses Blatt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Several: each is a job</source>
      <translation>Mehrere: je ein Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>None: add to the job</source>
      <translation>Keines: Produkt ergänzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Sheet of tasks</source>
      <translation>Haup&amp;tblatt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>A new job</source>
      <translation>Ein neues Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Import int&amp;o</source>
      <translation>&amp;Importieren in</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>One in each row</source>
      <translation>Einer je Zeile</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>One in each column</source>
      <translation>Einer je Spalte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Tasks</source>
      <translation>&amp;Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>The table with its headings, such as B4:H40</source>
      <translation>Die Tabelle mit ihren Überschriften, etwa B4:H40</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Range</source>
      <translation>&amp;Bereich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Encoding</source>
      <translation>&amp;Zeichensatz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Headings in column</source>
      <translation>&amp;Kopfspalte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Headings in row</source>
      <translation>&amp;Kopfzeile</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/in_place_editor.py"></location>
      <source>Name</source>
      <translation>Name</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Excel, OpenDocument or CSV, with a row for each task.</source>
      <translation>Excel, OpenDocument oder CSV, mit einer Zeile je Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Import a Spreadsheet…</source>
      <translation>Tabelle importieren…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Copy the cells, with their headings, in your spreadsheet first.</source>
      <translation>Kopieren Sie zuerst die Zellen mit ihren Überschriften in Ihrer Tabelle.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Paste a Table…</source>
      <translation>Tabelle einfügen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Type It In</source>
      <translation>Eintippen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>A time for each worker at each task.</source>
      <translation>Eine Zeit je Person und Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>One time for each task. The people and their paces come after.</source>
      <translation>Eine Zeit je Arbeitsgang. Personen und Leistungsgrade folgen danach.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Type Standard Times</source>
      <translation>Vorgabezeiten eintippen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>A spreadsheet with the right headings, to fill in and import.</source>
      <translation>Eine Tabelle mit den richtigen Überschriften, zum Ausfüllen und Importieren.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Save a Template…</source>
      <translation>Vorlage speichern…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Start a line</source>
      <translation>Linie beginnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Problems</source>
      <translation>Probleme</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Go to Balance</source>
      <translation>Zur Taktung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} task</source>
      <translation>{count} Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} tasks</source>
      <translation>{count} Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} link</source>
      <translation>{count} Verbindung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} links</source>
      <translation>{count} Verbindungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} problem to mend first</source>
      <translation>Zuerst {count} Problem beheben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} problems to mend first</source>
      <translation>Zuerst {count} Probleme beheben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready, with {count} warning</source>
      <translation>Bereit, mit {count} Warnung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready, with {count} warnings</source>
      <translation>Bereit, mit {count} Warnungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready to balance</source>
      <translation>Bereit zum Takten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Notes</source>
      <translation>Notizen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Task</source>
      <translation>Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Predecessors</source>
      <translation>Vorgänger</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Standard time</source>
      <translation>Vorgabezeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Needs</source>
      <translation>Erfordert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Once per</source>
      <translation>Einmal je</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Cut</source>
      <translation>Ausschneiden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Paste</source>
      <translation>Einfügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Insert a Task Above</source>
      <translation>Arbeitsgang darüber einfügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Up</source>
      <translation>Nach oben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Down</source>
      <translation>Nach unten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Set the Pace</source>
      <translation>Leistungsgrad festlegen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Left</source>
      <translation>Nach links</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Right</source>
      <translation>Nach rechts</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Cannot Do This</source>
      <translation>Kann das nicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Time with the Stopwatch…</source>
      <translation>Mit der Stoppuhr messen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Mark as cannot</source>
      <translation>Als "kann nicht" markieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Fill</source>
      <translation>Ausfüllen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Clear cells</source>
      <translation>Zellen leeren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Reorder tasks</source>
      <translation>Arbeitsgänge umordnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Reorder workers</source>
      <translation>Beschäftigte umordnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Pace</source>
      <translation>Leistungsgrad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change predecessors</source>
      <translation>Vorgänger ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change time</source>
      <translation>Zeit ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change needs</source>
      <translation>Anforderungen ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change how often</source>
      <translation>Häufigkeit ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change variants</source>
      <translation>Varianten ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change note</source>
      <translation>Notiz ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>The tasks that must be done first: names or row numbers, with ; between.</source>
      <translation>Die Arbeitsgänge, die vorher erledigt sein müssen: Namen oder Zeilennummern, getrennt durch Semikolon.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Kinds of work, such as lifting. Whoever lacks one starts as "cannot".</source>
      <translation>Arbeitsarten wie Heben. Wer eine nicht kann, beginnt mit "kann nicht".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>The task is done once for this many units.</source>
      <translation>Der Arbeitsgang fällt einmal für so viele Stück an.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Whether this variant has the task. Click, or press Space.</source>
      <translation>Ob diese Variante den Arbeitsgang hat. Klicken Sie, oder drücken Sie die Leertaste.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>New task</source>
      <translation>Neuer Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/painting.py"></location>
      <source>Type a new task…</source>
      <translation>Neuer Arbeitsgang…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>milliseconds</source>
      <translation>Millisekunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>minutes</source>
      <translation>Minuten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Table tools</source>
      <translation>Werkzeuge der Tabelle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>"{text}" is not in the table.</source>
      <translation>"{text}" steht nicht in der Tabelle.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>The unit of the times. Changing it leaves the numbers as they are.</source>
      <translation>Die Einheit der Zeiten. Ein Wechsel lässt die Zahlen, wie sie sind.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Time unit</source>
      <translation>Zeiteinheit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Times</source>
      <translation>Zeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Work from a standard time for each task and a pace for each person</source>
      <translation>Mit einer Vorgabezeit je Arbeitsgang und einem Leistungsgrad je Person arbeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Standards</source>
      <translation>Vorgaben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Show who is fast and who is slow at each task</source>
      <translation>Zeigen, wer bei jedem Arbeitsgang schnell und wer langsam ist</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Shade</source>
      <translation>Färben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Find</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Find in the table</source>
      <translation>In der Tabelle suchen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Change time unit</source>
      <translation>Zeiteinheit ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Show or hide standards</source>
      <translation>Vorgaben ein- oder ausblenden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>faster than most at the task</source>
      <translation>schneller als die meisten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>slower than most</source>
      <translation>langsamer als die meisten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>≈ is an estimate: type over it, and Delete brings it back. X is "cannot".</source>
      <translation>≈ ist geschätzt; Entf holt es zurück. X heißt "kann nicht".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Press X where someone cannot do a task. Right-click for rules.</source>
      <translation>Drücken Sie X, wo jemand einen Arbeitsgang nicht kann. Rechtsklick für Regeln.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Once for Several Units…</source>
      <translation>Einmal für mehrere Stück…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Once for Several Units</source>
      <translation>Einmal für mehrere Stück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>For a task such as packing a carton. Its time stays that of doing it once.</source>
      <translation>Für Arbeitsgänge wie das Packen eines Kartons. Die Zeit bleibt die für eine Ausführung.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>&amp;Once per so many units:</source>
      <translation>&amp;Einmal je so viele Stück:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Delete worker</source>
      <translation>Person löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Delete {count} workers</source>
      <translation>{count} Personen löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Remove {names}?</source>
      <translation>{names} entfernen?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>"Has left" keeps their history. "Erase" leaves nothing that names or shows them.</source>
      <translation>"Ausgeschieden" behält den Verlauf. "Endgültig löschen" lässt nichts übrig, was die Person nennt oder zeigt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Has Left</source>
      <translation>Ausgeschieden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Erase…</source>
      <translation>Endgültig löschen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>Task "{task}", column "{column}": {fault}.</source>
      <translation>Arbeitsgang "{task}", Spalte "{column}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>The predecessors of "{task}": {fault}.</source>
      <translation>Die Vorgänger von "{task}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>What was copied is too wide to be pasted here.</source>
      <translation>Das Kopierte ist zu breit, um es hier einzufügen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/view.py"></location>
      <source>Time table</source>
      <translation>Zeitentabelle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Table</source>
      <translation>Tabelle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Side by Side</source>
      <translation>Beides</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stacked</source>
      <translation>Gestapelt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Graph</source>
      <translation>Graph</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Line tools</source>
      <translation>Werkzeuge der Linie</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Add people, give their paces, and tick what they cannot do</source>
      <translation>Personen hinzufügen, Leistungsgrade angeben und ankreuzen, was sie nicht können</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Workers…</source>
      <translation>Personen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Time someone at their tasks</source>
      <translation>Die Zeiten einer Person messen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Pins, bars, tasks kept together, station limits and strenuous tasks</source>
      <translation>Zuweisungen, Sperren, zusammengehörige und belastende Arbeitsgänge, Grenzen für Stationen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Pictures…</source>
      <translation>Bilder…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Export</source>
      <translation>Export</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Rules ({count})…</source>
      <translation>Regeln ({count})…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Rules…</source>
      <translation>Regeln…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stopwatch ({count})…</source>
      <translation>Stoppuhr ({count})…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stopwatch…</source>
      <translation>Stoppuhr…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Excel workbook</source>
      <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>OpenDocument spreadsheet</source>
      <translation>OpenDocument-Tabelle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>CSV text</source>
      <translation>CSV-Text</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Tab-separated text</source>
      <translation>Text mit Tabulatoren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Benchmark text, without names or rules</source>
      <translation>Benchmark-Text, ohne Namen und Regeln</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>PNG picture</source>
      <translation>PNG-Bild</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>SVG drawing</source>
      <translation>SVG-Zeichnung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Import</source>
      <translation>I&amp;mportieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>From a &amp;File…</source>
      <translation>Aus einer &amp;Datei…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>From the &amp;Clipboard…</source>
      <translation>Aus der &amp;Zwischenablage…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;People, Skills or a Stopwatch Log…</source>
      <translation>&amp;Personen, Fähigkeiten oder Messprotokoll…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Add a &amp;Job from Another Project…</source>
      <translation>Produkt aus &amp;anderem Projekt…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Export the Line</source>
      <translation>Linie e&amp;xportieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Table…</source>
      <translation>&amp;Tabelle…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Table to the &amp;Clipboard</source>
      <translation>Tabelle in die &amp;Zwischenablage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Graph as a Picture…</source>
      <translation>&amp;Graph als Bild…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Empty Template…</source>
      <translation>&amp;Leere Vorlage…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Add a Job from Another Project</source>
      <translation>Produkt aus anderem Projekt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Projects</source>
      <translation>Projekte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>The table is on the clipboard.</source>
      <translation>Die Tabelle ist in der Zwischenablage.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Export the Table</source>
      <translation>Tabelle exportieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Export the Graph</source>
      <translation>Graphen exportieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Save an Empty Template</source>
      <translation>Leere Vorlage speichern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Template</source>
      <translation>Vorlage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>"{name}" was not saved: {cause}</source>
      <translation>"{name}" wurde nicht gespeichert: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Saved {path}</source>
      <translation>Gespeichert: {path}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>The two projects differ.</source>
      <translation>Die beiden Projekte unterscheiden sich.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>A safe date would be {day}.</source>
      <translation>Bis {day} wäre er sicher lieferbar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>With {minutes} minutes more a day, all orders would be safe.</source>
      <translation>Mit {minutes} Minuten mehr am Tag wären alle Aufträge sicher.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>As last planned: {note}</source>
      <translation>Wie zuletzt geplant: {note}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>All orders are done</source>
      <translation>Alle Aufträge sind erledigt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>{orders}. Ordered work likely runs out on {day}.</source>
      <translation>{orders}. Arbeit voraussichtlich bis {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Add an order</source>
      <translation>Auftrag hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Change the order</source>
      <translation>Auftrag ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Not &amp;before:</source>
      <translation>Nicht &amp;vor:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Earliest start</source>
      <translation>Frühester Beginn</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>High</source>
      <translation>Hoch</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Low</source>
      <translation>Niedrig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Job:</source>
      <translation>&amp;Produkt:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Quantity:</source>
      <translation>&amp;Menge:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Due:</source>
      <translation>&amp;Fällig:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>By the end of this day</source>
      <translation>Bis zum Ende dieses Tages</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Number or customer:</source>
      <translation>&amp;Nummer oder Kunde:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Priority:</source>
      <translation>P&amp;riorität:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Counts when not all orders can be on time</source>
      <translation>Zählt, wenn nicht alle Aufträge pünktlich sein können</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Take the Order…</source>
      <translation>Auftrag ann&amp;ehmen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>When could we deliver?</source>
      <translation>Wann könnten wir liefern?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Jo&amp;b:</source>
      <translation>&amp;Produkt:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Working out the dates…</source>
      <translation>Liefertermine werden berechnet…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Type a quantity, for the earliest date that makes no other order late.</source>
      <translation>Geben Sie eine Menge ein, für den frühesten Liefertermin, der keinen anderen Auftrag verspätet.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Press Enter to check the working day.</source>
      <translation>Drücken Sie Enter, um den Arbeitstag zu prüfen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>There is no safe date by {horizon}.</source>
      <translation>Bis {horizon} gibt es keinen sicheren Liefertermin.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Safe by {safe}. No other order becomes late.</source>
      <translation>Bis {safe} sicher lieferbar. Kein anderer Auftrag verspätet sich.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>By {likely} is likely, but not safe.</source>
      <translation>Bis {likely} ist wahrscheinlich, aber nicht sicher.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Delete</source>
      <translation>&amp;Löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Paste</source>
      <translation>E&amp;infügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Solid: until likely done. Hatched: until safely done. ◆ Due. Dashed: work runs out. ≈ Partly by the forecast, as days have no count.</source>
      <translation>Voll: bis voraussichtlich fertig. Schraffiert: bis sicher fertig. ◆ Fällig. Gestrichelt: Die Arbeit geht aus. ≈ Teils nach Prognose, da Zählungen fehlen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Delete orders</source>
      <translation>Aufträge löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Add an Order…</source>
      <translation>&amp;Neuer Auftrag…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>From the &amp;Clipboard</source>
      <translation>Aus der &amp;Zwischenablage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Change…</source>
      <translation>Ände&amp;rn…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Jobs that go on without orders, and variants that run mixed</source>
      <translation>Produkte, die ohne Aufträge laufen, und Varianten, die gemischt laufen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Standing Work</source>
      <translation>Da&amp;uerarbeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Old orders</source>
      <translation>Al&amp;te Aufträge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Done over two weeks ago</source>
      <translation>Seit über zwei Wochen erledigt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Working Da&amp;y…</source>
      <translation>Arbeitsta&amp;g…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>As in past weeks</source>
      <translation>Wie bisher</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>The share of days that people miss, beyond their patterns and known leave</source>
      <translation>Der Anteil der Fehltage, über feste freie Zeiten und bekannten Urlaub hinaus</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Usual absence</source>
      <translation>Fehlquote</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Usual absence:</source>
      <translation>&amp;Fehlquote:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Change the usual absence</source>
      <translation>Fehlquote ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>"{job}" goes on without orders</source>
      <translation>"{job}" läuft auch ohne Aufträge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>"{job}" runs its variants mixed</source>
      <translation>"{job}" läuft mit gemischten Varianten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Change the job</source>
      <translation>Produkt ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>No order was imported.</source>
      <translation>Es wurde kein Auftrag importiert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>New orders: {count}</source>
      <translation>Neue Aufträge: {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Check the working day, below, to see the dates.</source>
      <translation>Prüfen Sie unten den Arbeitstag, um die Liefertermine zu sehen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>No orders yet</source>
      <translation>Noch keine Aufträge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Orders</source>
      <translation>Aufträge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Order</source>
      <translation>Auftrag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Likely</source>
      <translation>Voraussichtlich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Safe</source>
      <translation>Sicher</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Remove</source>
      <translation>Entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Holidays</source>
      <translation>Urlaub</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>First day</source>
      <translation>Erster Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Last day</source>
      <translation>Letzter Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add the holiday</source>
      <translation>Urlaub eintragen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Appointments</source>
      <translation>Termine</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Every week</source>
      <translation>Jede Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Never printed</source>
      <translation>Wird nie gedruckt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Day</source>
      <translation>Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>From</source>
      <translation>Ab</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Until</source>
      <translation>Bis</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Note</source>
      <translation>Notiz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add the appointment</source>
      <translation>Termin eintragen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Comes every week on</source>
      <translation>Kommt jede Woche am</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Morning</source>
      <translation>Vormittag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Afternoon</source>
      <translation>Nachmittag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Change the weekly pattern</source>
      <translation>Wochenmuster ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add a holiday</source>
      <translation>Urlaub eintragen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add an appointment</source>
      <translation>Termin eintragen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>{start} to {end}</source>
      <translation>{start} bis {end}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Every {weekday} from {day}</source>
      <translation>Jeden {weekday} ab {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Print the &amp;Development Reports…</source>
      <translation>Entwicklungsbe&amp;richte drucken…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Add people</source>
      <translation>Personen hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Find a person</source>
      <translation>Person suchen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>People</source>
      <translation>Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>&amp;Add people…</source>
      <translation>&amp;Neue Personen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Nobody is listed. Add people, or import a workbook.</source>
      <translation>Niemand ist eingetragen. Fügen Sie Personen hinzu, oder importieren Sie eine Arbeitsmappe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Photo…</source>
      <translation>Foto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Attendance</source>
      <translation>Anwesenheit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Skills and goals</source>
      <translation>Fähigkeiten und Ziele</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Development &amp;report…</source>
      <translation>&amp;Entwicklungsbericht…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>They are planned no more, and keep their history.</source>
      <translation>Die Person wird nicht mehr eingeplant, ihr Verlauf bleibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Remove everything that names or shows them, for good.</source>
      <translation>Alles, was die Person nennt oder zeigt, für immer entfernen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Is back</source>
      <translation>Ist zurück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Has left</source>
      <translation>Ausgeschieden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>A line for each: name; pace; what they cannot do</source>
      <translation>Eine Zeile je Person: Name; Leistungsgrad; was sie nicht kann</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Worker A; 80; lifting, reading
Worker B</source>
      <translation>Person A; 80; Heben, Lesen
Person B</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>{name} (left {day})</source>
      <translation>{name} (ausgeschieden {day})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>{name} (coach)</source>
      <translation>{name} (Leitung)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the role</source>
      <translation>Rolle ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Not given</source>
      <translation>Keine Angabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the pace</source>
      <translation>Leistungsgrad ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Tie to a job</source>
      <translation>An ein Produkt binden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Choose a companion</source>
      <translation>Begleitung wählen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>As the week says</source>
      <translation>Wie in der Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Limit new tasks</source>
      <translation>Neue Arbeitsgänge begrenzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the note</source>
      <translation>Notiz ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Role</source>
      <translation>Rolle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>A coach only fills in where an order or a task needs it.</source>
      <translation>Die Gruppenleitung springt nur ein, wo ein Auftrag oder Arbeitsgang es verlangt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>80% makes 8 units while the standard makes 10.</source>
      <translation>80% heißt 8 Stück, wo die Vorgabe 10 vorsieht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Always works on</source>
      <translation>Arbeitet immer an</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Whenever that job runs.</source>
      <translation>Immer wenn dieses Produkt läuft.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Companion</source>
      <translation>Begleitung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Works at their station or the next.</source>
      <translation>Arbeitet an derselben Station oder daneben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Most new tasks a day</source>
      <translation>Neue Arbeitsgänge am Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>0 keeps them to what they know.</source>
      <translation>Höchstzahl. Bei 0 bleibt es beim Beherrschten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>It is not printed.</source>
      <translation>Sie wird nicht gedruckt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Add a kind of work…</source>
      <translation>Neue Arbeitsart…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Coach</source>
      <translation>Gruppenleitung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Any job</source>
      <translation>Beliebig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Needs none</source>
      <translation>Nicht nötig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Cannot do (never printed)</source>
      <translation>Kann nicht (wird nie gedruckt)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Not with (at the same station or the next)</source>
      <translation>Nicht mit (an derselben Station oder daneben)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Keep apart</source>
      <translation>Getrennt halten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change what they cannot do</source>
      <translation>"Kann nicht" ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Add a kind of work</source>
      <translation>Arbeitsart hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>What can they not do? Such as: soldering</source>
      <translation>Was kann die Person nicht? Zum Beispiel: Löten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Knows it</source>
      <translation>Beherrscht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Days at it</source>
      <translation>Übungstage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>First timed</source>
      <translation>Erste Messung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Last timed</source>
      <translation>Letzte Messung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change</source>
      <translation>Änderung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Cannot</source>
      <translation>Kann nicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Reached</source>
      <translation>Erreicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Yes</source>
      <translation>Ja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change a goal</source>
      <translation>Ziel ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Mark as known</source>
      <translation>Als beherrscht markieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>A project has 1 to {limit} jobs.</source>
      <translation>Ein Projekt hat 1 bis {limit} Produkte.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>The weeks are repeated or out of order.</source>
      <translation>Die Wochen sind doppelt oder in falscher Reihenfolge.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>Untitled</source>
      <translation>Unbenannt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>There is already a worker named "{name}".</source>
      <translation>Es gibt schon eine Person namens "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>Copy of {name}</source>
      <translation>Kopie von {name}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>There is already a job named "{name}".</source>
      <translation>Es gibt schon ein Produkt namens "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>The variant "{name}" has orders.</source>
      <translation>Die Variante "{name}" hat Aufträge.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>This job is part of published weeks. Finish it instead.</source>
      <translation>Dieses Produkt gehört zu freigegebenen Wochen. Schließen Sie es stattdessen ab.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>Job {number}</source>
      <translation>Produkt {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/orders.py"></location>
      <source>The due date is in the past.</source>
      <translation>Der Liefertermin liegt in der Vergangenheit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/orders.py"></location>
      <source>"{job}" has no variant "{variant}".</source>
      <translation>"{job}" hat keine Variante "{variant}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/people.py"></location>
      <source>A name cannot be empty.</source>
      <translation>Ein Name darf nicht leer sein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/people.py"></location>
      <source>"{name}" cannot both need "{other}" as a companion and be kept from them.</source>
      <translation>"{name}" kann nicht "{other}" als Begleitung brauchen und zugleich getrennt davon arbeiten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/weeks.py"></location>
      <source>The project already has that week.</source>
      <translation>Das Projekt hat diese Woche schon.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/weeks.py"></location>
      <source>The calendar ends in {year}.</source>
      <translation>Der Kalender endet im Jahr {year}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/erasing.py"></location>
      <source>Erased person {number}</source>
      <translation>Gelöschte Person {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Work centre</source>
      <translation>Werkstatt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>3 jobs, 20 people and 4 orders. Plan a week, and see when each is done.</source>
      <translation>3 Produkte, 20 Personen, 4 Aufträge. Planen Sie eine Woche, und sehen Sie, wann alles fertig ist.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Kit packing</source>
      <translation>Montagesätze</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>16 tasks and 5 workers. Small enough to take in at a glance.</source>
      <translation>16 Arbeitsgänge, 5 Beschäftigte. Klein genug für einen Blick.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Desk lamp</source>
      <translation>Schreibtischlampe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>28 tasks and 7 workers. A good one for planning a week.</source>
      <translation>28 Arbeitsgänge, 7 Beschäftigte. Gut, um eine Woche zu planen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Coffee machine</source>
      <translation>Kaffeemaschine</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>70 tasks and 10 workers. Watch the search work on a hard line.</source>
      <translation>70 Arbeitsgänge, 10 Beschäftigte. Die Suche an einer schweren Linie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Bird house</source>
      <translation>Vogelhaus</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>20 tasks and 6 workers. Built from standard times and paces.</source>
      <translation>20 Arbeitsgänge, 6 Beschäftigte. Aus Vorgabezeiten und Leistungsgraden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Gift boxes</source>
      <translation>Geschenkboxen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>8 tasks and 12 workers. People share stations, so all have work.</source>
      <translation>8 Arbeitsgänge, 12 Beschäftigte. Geteilte Stationen geben allen Arbeit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project could not be opened again. Undo the last changes. {cause}</source>
      <translation>Das Projekt ließe sich nicht wieder öffnen. Machen Sie die letzten Änderungen rückgängig. {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project is larger than the limit of {limit} MB.</source>
      <translation>Das Projekt ist größer als die erlaubten {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>It does not name a known format and version.</source>
      <translation>Es nennt kein bekanntes Format mit Version.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project was saved by a newer ALWABP Planner (file format {version}; this one reads up to {limit}). Update the application to open it.</source>
      <translation>Das Projekt wurde mit einem neueren ALWABP Planner gespeichert (Dateiformat {version}; dieser liest bis {limit}). Aktualisieren Sie das Programm, um es zu öffnen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/archive.py"></location>
      <source>The week of {day} was altered.</source>
      <translation>Die Woche vom {day} wurde verändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/archive.py"></location>
      <source>It has more entries than a project can hold.</source>
      <translation>Es hat mehr Einträge, als ein Projekt fasst.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Job "{name}"</source>
      <translation>Produkt "{name}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Order "{name}"</source>
      <translation>Auftrag "{name}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The count of {day}</source>
      <translation>Die Zählung vom {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A job has two counts for one day.</source>
      <translation>Ein Produkt hat zwei Zählungen für einen Tag.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The usual absence is from 0 to 100%.</source>
      <translation>Die Fehlquote liegt zwischen 0 und 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The week of {day}</source>
      <translation>Die Woche vom {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A forecast is out of order.</source>
      <translation>Die Werte einer Prognose sind falsch geordnet.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>It names a person who does not exist.</source>
      <translation>Es wird eine Person genannt, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Nobody can be kept beside or apart from themselves.</source>
      <translation>Niemand kann sich selbst begleiten oder von sich getrennt werden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Weekdays are numbered from 0 to 6.</source>
      <translation>Wochentage haben die Nummern 0 bis 6.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>It names a job that does not exist.</source>
      <translation>Es wird ein Produkt genannt, das es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A time of day cannot have a time zone.</source>
      <translation>Eine Uhrzeit darf keine Zeitzone haben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The number {number} is out of range.</source>
      <translation>Die Zahl {number} liegt außerhalb des erlaubten Bereichs.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A reading names a task or worker that does not exist.</source>
      <translation>Eine Messung nennt einen Arbeitsgang oder eine Person, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The id {id} is repeated or out of range.</source>
      <translation>Die Kennung {id} ist doppelt oder außerhalb des erlaubten Bereichs.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" refers to a task or worker that does not exist.</source>
      <translation>Arbeitsgang "{task}" verweist auf einen Arbeitsgang oder eine Person, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" lies outside the graph.</source>
      <translation>Arbeitsgang "{task}" liegt außerhalb des Graphen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" lists a worker twice.</source>
      <translation>Arbeitsgang "{task}" nennt eine Person doppelt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" must be done once for 1 to {limit} units.</source>
      <translation>Arbeitsgang "{task}" muss einmal je 1 bis {limit} Stück anfallen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A rule names a task, worker or station that does not exist.</source>
      <translation>Eine Regel nennt einen Arbeitsgang, eine Person oder eine Station, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A plan has an id that is out of range.</source>
      <translation>Ein Plan hat eine Kennung außerhalb des erlaubten Bereichs.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A variant's share of a mix is out of range.</source>
      <translation>Der Anteil einer Variante liegt außerhalb des erlaubten Bereichs.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}", worker "{worker}": {fault}.</source>
      <translation>Arbeitsgang "{task}", Person "{worker}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" has a time with too many digits.</source>
      <translation>Arbeitsgang "{task}" hat eine Zeit mit zu vielen Stellen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/lock.py"></location>
      <source>It is open in a window on the computer "{computer}". Close it there first.</source>
      <translation>Es ist in einem Fenster auf dem Computer "{computer}" geöffnet. Schließen Sie es zuerst dort.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/lock.py"></location>
      <source>Another command is changing it, on the computer "{computer}".</source>
      <translation>Ein anderer Befehl ändert es gerade, auf dem Computer "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/records.py"></location>
      <source>The project is damaged and was not opened: {cause}</source>
      <translation>Das Projekt ist beschädigt und wurde nicht geöffnet: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/rights.py"></location>
      <source>Saving here would change who may open the file.</source>
      <translation>Das Speichern hier würde ändern, wer die Datei öffnen darf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The disk is full.</source>
      <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The file or its folder is read-only, or another program is using it.</source>
      <translation>Die Datei oder ihr Ordner ist schreibgeschützt, oder ein anderes Programm verwendet sie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The folder does not exist, or its drive is not connected.</source>
      <translation>Den Ordner gibt es nicht, oder sein Laufwerk ist nicht verbunden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>{likely} an hour</source>
      <translation>{likely}/Std.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>about {likely} an hour ({low} to {high})</source>
      <translation>etwa {likely}/Std. ({low} bis {high})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>about {likely} ({low} to {high})</source>
      <translation>etwa {likely} ({low} bis {high})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>The station goes on with {names}.</source>
      <translation>Die Station läuft mit {names} weiter.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>{name} stands in.</source>
      <translation>{name} vertritt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>The line waits.</source>
      <translation>Die Linie wartet.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/timing_advice.py"></location>
      <source>All of the times in use are measured.</source>
      <translation>Alle verwendeten Zeiten sind gemessen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/timing_advice.py"></location>
      <source>Times that are estimates: {count} of {total}, or {share}% of the work.</source>
      <translation>Geschätzte Zeiten: {count} von {total}, oder {share}% der Arbeit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/__init__.py"></location>
      <source>Spreadsheets</source>
      <translation>Tabellen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/__init__.py"></location>
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New tasks: {names}.</source>
      <translation>Neue Arbeitsgänge: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New workers: {names}.</source>
      <translation>Neue Beschäftigte: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Deleted tasks: {names}.</source>
      <translation>Gelöschte Arbeitsgänge: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Deleted workers: {names}.</source>
      <translation>Gelöschte Beschäftigte: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The predecessors change for {names}.</source>
      <translation>Die Vorgänger ändern sich bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The standard time changes for {names}.</source>
      <translation>Die Vorgabezeit ändert sich bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The pace changes for {names}.</source>
      <translation>Der Leistungsgrad ändert sich bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The needs change for {names}.</source>
      <translation>Die Anforderungen ändern sich bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The variants or the units change for {names}.</source>
      <translation>Die Varianten oder Stückzahlen ändern sich bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The note changes for {names}.</source>
      <translation>Die Notiz ändert sich bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>{count} rule goes with them.</source>
      <translation>{count} Regel entfällt mit ihnen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>{count} rules go with them.</source>
      <translation>{count} Regeln entfallen mit ihnen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New stopwatch readings: {count}.</source>
      <translation>Neue Messungen: {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Times that change: {count}.</source>
      <translation>Geänderte Zeiten: {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Task "{task}", converted to the unit of the line: {fault}.</source>
      <translation>Arbeitsgang "{task}", in die Einheit der Linie umgerechnet: {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>"{name}" has no tasks.</source>
      <translation>"{name}" hat keine Arbeitsgänge.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>{name} has another pace or other days in that project; those here hold.</source>
      <translation>{name} hat in jenem Projekt einen anderen Leistungsgrad oder andere Tage; es gelten die hiesigen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>The week of {day} is a draft again, with the plans of both projects.</source>
      <translation>Die Woche vom {day} ist wieder ein Entwurf, mit den Plänen beider Projekte.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>In the week of {day}, both projects plan {names} at the same time.</source>
      <translation>In der Woche vom {day} planen beide Projekte {names} zur selben Zeit ein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is in the past</source>
      <translation>{text} liegt in der Vergangenheit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is in the future</source>
      <translation>{text} liegt in der Zukunft</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>this job has another count for {text}</source>
      <translation>dieses Produkt hat schon eine andere Zählung für {text}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>No headings like "Job, Quantity, Due" were found.</source>
      <translation>Überschriften wie "Produkt, Menge, Fällig" wurden nicht gefunden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>No headings like "Job, Day, Good units" were found.</source>
      <translation>Überschriften wie "Produkt, Tag, Gutteile" wurden nicht gefunden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>the date is missing</source>
      <translation>das Datum fehlt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is not a whole number from {least} to {most}</source>
      <translation>{text} ist keine ganze Zahl von {least} bis {most}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is not a date; write it as 2027-03-31</source>
      <translation>{text} ist kein Datum; schreiben Sie es als 2027-03-31</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>this job has no variant {text}</source>
      <translation>dieses Produkt hat keine Variante {text}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>the order cannot start after it is due</source>
      <translation>der Auftrag kann nicht nach seinem Liefertermin beginnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>no column is headed "Job"</source>
      <translation>keine Spalte heißt "Produkt"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>there is no job {text}; the jobs are {names}</source>
      <translation>es gibt kein Produkt {text}; die Produkte sind {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>Line</source>
      <translation>Linie</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>Each Is a Job</source>
      <translation>Je ein Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new job</source>
      <translation>{count} neues Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new jobs</source>
      <translation>{count} neue Produkte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new person</source>
      <translation>{count} neue Person</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new people</source>
      <translation>{count} neue Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} order</source>
      <translation>{count} Auftrag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} orders</source>
      <translation>{count} Aufträge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} day's count</source>
      <translation>{count} Tageszählung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} days' counts</source>
      <translation>{count} Tageszählungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/job.py"></location>
      <source>An allowance is from 0 to {limit}%.</source>
      <translation>Ein Zuschlag liegt zwischen 0 und {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>A task cannot come before itself: {path}.</source>
      <translation>Ein Arbeitsgang kann nicht vor sich selbst kommen: {path}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>Task {number}</source>
      <translation>Arbeitsgang {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>Worker {number}</source>
      <translation>Person {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>There is already a task named "{name}".</source>
      <translation>Es gibt schon einen Arbeitsgang namens "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/estimate_edits.py"></location>
      <source>Task "{task}", standard time: {fault}.</source>
      <translation>Arbeitsgang "{task}", Vorgabezeit: {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>"{text}" is not a pace; write a percentage, such as 80</source>
      <translation>"{text}" ist kein Leistungsgrad; schreiben Sie einen Prozentwert wie 80</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>a pace is a percentage; write 80 for someone who makes 8 while others make 10</source>
      <translation>ein Leistungsgrad ist ein Prozentwert; schreiben Sie 80, wenn jemand 8 fertigt, wo andere 10 fertigen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>Worker "{worker}": {fault}.</source>
      <translation>Person "{worker}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>The line has no tasks.</source>
      <translation>Die Linie hat keine Arbeitsgänge.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Two tasks are named "{name}".</source>
      <translation>Zwei Arbeitsgänge heißen "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Two workers are named "{name}".</source>
      <translation>Zwei Personen heißen "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>"{task}" has no standard time yet. Enter one, or a time for a worker.</source>
      <translation>"{task}" hat noch keine Vorgabezeit. Geben Sie eine ein, oder die Zeit einer Person.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Nobody can do "{task}". Enter a time for at least one worker.</source>
      <translation>Niemand kann "{task}". Geben Sie für mindestens eine Person eine Zeit ein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Only "{worker}" can do "{task}": the line stops if they are away.</source>
      <translation>Nur "{worker}" kann "{task}": Bei Abwesenheit steht die Linie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>While the others are barred, only "{worker}" can do "{task}".</source>
      <translation>Solange die anderen gesperrt sind, kann nur "{worker}" den Arbeitsgang "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>From {day}, the rules leave nobody who can do "{task}".</source>
      <translation>Ab {day} lassen die Regeln niemanden für "{task}" übrig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>"{worker}" has no times yet, so their station would stay empty.</source>
      <translation>"{worker}" hat noch keine Zeiten, die Station bliebe also leer.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Pin a Task to a Worker</source>
      <translation>Arbeitsgang fest zuweisen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Only this worker will be given the task, so nobody shares their station.</source>
      <translation>Nur diese Person bekommt den Arbeitsgang, also teilt niemand ihre Station.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{task}" is pinned to "{worker}".</source>
      <translation>"{task}" ist "{worker}" fest zugewiesen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>only this worker does this task, when present</source>
      <translation>nur diese Person macht diesen Arbeitsgang, wenn sie anwesend ist</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;From:</source>
      <translation>&amp;Von:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;Until:</source>
      <translation>&amp;Bis:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Bar a Worker from a Task</source>
      <translation>Arbeitsgang für eine Person sperren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>The worker will not be given the task on these days. Their time is kept.</source>
      <translation>Die Person bekommt den Arbeitsgang an diesen Tagen nicht. Ihre Zeit bleibt gespeichert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}".</source>
      <translation>"{task}" ist für "{worker}" gesperrt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>The last day is before the first day.</source>
      <translation>Der letzte Tag liegt vor dem ersten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" from {first} to {last}.</source>
      <translation>"{task}" ist für "{worker}" von {first} bis {last} gesperrt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" from {first} on.</source>
      <translation>"{task}" ist für "{worker}" ab {first} gesperrt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" until {last}.</source>
      <translation>"{task}" ist für "{worker}" bis {last} gesperrt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;Periods a week:</source>
      <translation>A&amp;bschnitte pro Woche:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Limit a Strenuous Task</source>
      <translation>Belastenden Arbeitsgang begrenzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Weekly plans will give nobody this task for more periods than this.</source>
      <translation>Wochenpläne geben niemandem diesen Arbeitsgang für mehr Abschnitte.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{task}" is strenuous: at most {periods} a week for each person.</source>
      <translation>"{task}" ist belastend: höchstens {periods} pro Woche und Person.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>A strenuous task needs at least one period a week.</source>
      <translation>Ein belastender Arbeitsgang braucht mindestens einen Abschnitt pro Woche.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>{count} period</source>
      <translation>{count} Abschnitt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>{count} periods</source>
      <translation>{count} Abschnitte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Tie a Task to a Station</source>
      <translation>Arbeitsgang an eine Station binden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>For instance where a machine is fixed. Station 1 starts the line.</source>
      <translation>Etwa wo eine Maschine fest steht. Die Linie beginnt mit Station 1.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>"{task}" must be at station {station}.</source>
      <translation>"{task}" muss an Station {station} sein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Limit a Worker to Certain Stations</source>
      <translation>Person auf bestimmte Stationen beschränken</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>For instance to those with wheelchair access. Station 1 starts the line.</source>
      <translation>Etwa auf die rollstuhlgerechten. Die Linie beginnt mit Station 1.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>"{worker}" works only at these stations: {stations}.</source>
      <translation>"{worker}" arbeitet nur an diesen Stationen: {stations}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Choose at least one station.</source>
      <translation>Wählen Sie mindestens eine Station.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Keep Tasks Together</source>
      <translation>Arbeitsgänge zusammenhalten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>One station will do all these tasks, and any that must come between them.</source>
      <translation>Eine Station macht alle diese Arbeitsgänge und alle, die dazwischen liegen müssen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>{tasks} stay together at one station.</source>
      <translation>{tasks} bleiben zusammen an einer Station.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Choose at least two tasks to keep together.</source>
      <translation>Wählen Sie mindestens zwei Arbeitsgänge, die zusammenbleiben sollen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Task:</source>
      <translation>&amp;Arbeitsgang:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Tasks:</source>
      <translation>&amp;Arbeitsgänge:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Worker:</source>
      <translation>&amp;Person:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Station:</source>
      <translation>&amp;Station:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Stations:</source>
      <translation>&amp;Stationen:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>&amp;People:</source>
      <translation>&amp;Personen:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Let People Share a Station</source>
      <translation>Stationen teilen lassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Up to this many people work side by side at a station. Each does all of its tasks, on their own units.</source>
      <translation>Bis zu so viele Personen arbeiten an einer Station nebeneinander. Jede macht alle Arbeitsgänge der Station, an eigenen Stücken.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>People per station: at most {people}.</source>
      <translation>Personen je Station: höchstens {people}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A station takes 1 to {limit} people.</source>
      <translation>Eine Station fasst 1 bis {limit} Personen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>up to this many people work side by side at a station</source>
      <translation>bis zu so viele Personen arbeiten an einer Station nebeneinander</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Limit the Number of Stations</source>
      <translation>Zahl der Stationen begrenzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>No more stations than this will have tasks. Let people share stations, so that everyone has work.</source>
      <translation>Höchstens so viele Stationen bekommen Arbeitsgänge. Lassen Sie Stationen teilen, damit alle Arbeit haben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Stations in use: at most {benches}.</source>
      <translation>Genutzte Stationen: höchstens {benches}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A line has 1 to {limit} stations.</source>
      <translation>Eine Linie hat 1 bis {limit} Stationen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>at most this many stations have tasks</source>
      <translation>höchstens so viele Stationen haben Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Limit the People on a Task</source>
      <translation>Personen an einem Arbeitsgang begrenzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>For instance where there is only one press. The task's station will have no more people than this.</source>
      <translation>Etwa wo es nur eine Presse gibt. An der Station des Arbeitsgangs arbeiten höchstens so viele Personen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>People on "{task}" at once: at most {people}.</source>
      <translation>Personen zugleich an "{task}": höchstens {people}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A task takes 1 to {limit} people.</source>
      <translation>An einem Arbeitsgang arbeiten 1 bis {limit} Personen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>at most this many people do this task at once</source>
      <translation>höchstens so viele Personen machen diesen Arbeitsgang zugleich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Let a Worker Work Alone</source>
      <translation>Person allein arbeiten lassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Nobody else will be put at this worker's station.</source>
      <translation>Niemand sonst kommt an die Station dieser Person.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>"{worker}" works alone.</source>
      <translation>"{worker}" arbeitet allein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>this worker never shares a station</source>
      <translation>diese Person teilt nie eine Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>A job has up to {limit} variants, each with a name of its own.</source>
      <translation>Ein Produkt hat bis zu {limit} Varianten, jede mit eigenem Namen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>"{task}" must belong to at least one variant.</source>
      <translation>"{task}" muss zu mindestens einer Variante gehören.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>The variant "{name}" needs at least one task.</source>
      <translation>Die Variante "{name}" braucht mindestens einen Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>"{task}" can be done once per 1 to {limit} units.</source>
      <translation>"{task}" kann einmal je 1 bis {limit} Stück anfallen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>An order's booked units do not add up.</source>
      <translation>Die gebuchten Stückzahlen eines Auftrags gehen nicht auf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>A quantity is from 1 to {limit}.</source>
      <translation>Eine Menge liegt zwischen 1 und {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>An order cannot start after it is due.</source>
      <translation>Ein Auftrag kann nicht nach seinem Liefertermin beginnen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>A count is from 0 to {limit}.</source>
      <translation>Eine Zählung liegt zwischen 0 und {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>lifting</source>
      <translation>Heben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>standing</source>
      <translation>Stehen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>reading</source>
      <translation>Lesen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>counting</source>
      <translation>Zählen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>A shift lasts more than 0 and at most 24 hours.</source>
      <translation>Eine Schicht dauert mehr als 0 und höchstens 24 Stunden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>The breaks must lie within the working day, one after another.</source>
      <translation>Die Pausen müssen nacheinander innerhalb des Arbeitstags liegen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>Leave cannot end before it begins.</source>
      <translation>Ein Urlaub kann nicht vor seinem Beginn enden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>An appointment must end after it begins.</source>
      <translation>Ein Termin muss nach seinem Beginn enden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>Learners are 0 to 500% slower, for 1 to 60 days.</source>
      <translation>Lernende sind 0 bis 500% langsamer, für 1 bis 60 Tage.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Sun</source>
      <translation>Sonne</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Fish</source>
      <translation>Fisch</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Tree</source>
      <translation>Baum</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>House</source>
      <translation>Haus</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Apple</source>
      <translation>Apfel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Boat</source>
      <translation>Boot</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Flower</source>
      <translation>Blume</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Car</source>
      <translation>Auto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Moon</source>
      <translation>Mond</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Umbrella</source>
      <translation>Schirm</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Bird</source>
      <translation>Vogel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cup</source>
      <translation>Tasse</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Butterfly</source>
      <translation>Schmetterling</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Bell</source>
      <translation>Glocke</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cat</source>
      <translation>Katze</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Balloon</source>
      <translation>Ballon</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Mushroom</source>
      <translation>Pilz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Kite</source>
      <translation>Drachen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Carrot</source>
      <translation>Karotte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cloud</source>
      <translation>Wolke</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Circle</source>
      <translation>Kreis</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Square</source>
      <translation>Quadrat</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Triangle</source>
      <translation>Dreieck</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Star</source>
      <translation>Stern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Heart</source>
      <translation>Herz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Diamond</source>
      <translation>Raute</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cross</source>
      <translation>Kreuz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Ring</source>
      <translation>Ring</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Arrow</source>
      <translation>Pfeil</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Hexagon</source>
      <translation>Sechseck</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Arch</source>
      <translation>Bogen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Lightning</source>
      <translation>Blitz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Red</source>
      <translation>Rot</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Blue</source>
      <translation>Blau</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Green</source>
      <translation>Grün</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Yellow</source>
      <translation>Gelb</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Purple</source>
      <translation>Lila</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Orange</source>
      <translation>Orange</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Pink</source>
      <translation>Rosa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Black</source>
      <translation>Schwarz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A station's sign has a shape or a colour that does not exist.</source>
      <translation>Ein Stationszeichen hat eine Form oder Farbe, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A picture is not a small PNG or JPEG file.</source>
      <translation>Ein Bild ist keine kleine PNG- oder JPEG-Datei.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>The project's pictures would take more than {limit} MB. Remove some first.</source>
      <translation>Die Bilder des Projekts bräuchten mehr als {limit} MB. Entfernen Sie zuerst einige.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A worker has a symbol that does not exist.</source>
      <translation>Eine Person hat ein Symbol, das es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A sign belongs to a station that does not exist.</source>
      <translation>Ein Zeichen gehört zu einer Station, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>Last published week</source>
      <translation>Letzte freigegebene Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>The Balance page's plan</source>
      <translation>Der Plan der Seite Taktung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>"{after}" cannot be at an earlier station than "{before}".</source>
      <translation>"{after}" kann nicht an einer früheren Station sein als "{before}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/request.py"></location>
      <source>Nothing is left to plan: every period is past, locked or a holiday.</source>
      <translation>Es bleibt nichts zu planen: Jeder Abschnitt ist vorbei, fixiert oder ein Schließtag.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/running.py"></location>
      <source>The line's time unit has changed since this week was published.</source>
      <translation>Die Zeiteinheit der Linie hat sich seit der Freigabe dieser Woche geändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>No task was found for some people: {days}.</source>
      <translation>Für einige Personen fand sich kein Arbeitsgang: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>The line is slower than its orders ask for: {days}.</source>
      <translation>Die Linie ist langsamer, als ihre Aufträge verlangen: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>The week is {percent}% slower than its fastest plans, not {limit}%.</source>
      <translation>Die Woche ist {percent}% langsamer als ihre schnellsten Pläne, statt {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>More than {limit}% slower than the fastest plan: {days}.</source>
      <translation>Über {limit}% langsamer als der schnellste Plan: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, some tasks change station: {days}.</source>
      <translation>Damit bei diesem Tempo alle Arbeit haben, ziehen einige Arbeitsgänge um: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, more than {limit} tasks change station: {days}.</source>
      <translation>Damit bei diesem Tempo alle Arbeit haben, ziehen mehr als {limit} Arbeitsgänge um: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, some tasks leave their station: {days}.</source>
      <translation>Damit bei diesem Tempo alle Arbeit haben, verlassen einige Arbeitsgänge ihre Station: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/week_edits.py"></location>
      <source>Adjusted by hand</source>
      <translation>Von Hand angepasst</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>New on the line: {names}.</source>
      <translation>Neu an der Linie: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>No longer on the line: {names}.</source>
      <translation>Nicht mehr an der Linie: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>Not present: {names}.</source>
      <translation>Nicht anwesend: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>Without a station: {names}.</source>
      <translation>Ohne Station: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>The time has changed for {names}.</source>
      <translation>Die Zeit hat sich geändert bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>The order of work has changed for {names}.</source>
      <translation>Die Reihenfolge hat sich geändert bei {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/plan.py"></location>
      <source>A plan is empty, or has a task or a worker twice.</source>
      <translation>Ein Plan ist leer oder enthält einen Arbeitsgang oder eine Person doppelt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/across_jobs.py"></location>
      <source>More people have a new task than can usually be taught at once: {days}.</source>
      <translation>Mehr Personen haben einen neuen Arbeitsgang, als sich üblicherweise zugleich anleiten lassen: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/planner.py"></location>
      <source>No job has work this week. Add an order, or make a job standing.</source>
      <translation>Kein Produkt hat diese Woche Arbeit. Legen Sie einen Auftrag an, oder machen Sie ein Produkt zur Dauerarbeit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>The least change</source>
      <translation>Geringste Änderung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>The best output</source>
      <translation>Beste Ausbringung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>A coach steps in</source>
      <translation>Gruppenleitung springt ein</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>Planned anew</source>
      <translation>Neu geplant</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/status.py"></location>
      <source>{period}: on two jobs at once: {names}.</source>
      <translation>{period}: an zwei Produkten zugleich: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/storing.py"></location>
      <source>The week's days have changed since these plans were made.</source>
      <translation>Die Tage der Woche haben sich seit diesen Plänen geändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/capacity.py"></location>
      <source>The job is paused or finished, or has no tasks.</source>
      <translation>Das Produkt ist pausiert oder abgeschlossen, oder es hat keine Arbeitsgänge.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/outlook.py"></location>
      <source>"{order}". {now} Before: {then}</source>
      <translation>"{order}". {now} Vorher: {then}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{job}" is left out: {reason}</source>
      <translation>"{job}" wird ausgelassen: {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>Every job is paused or finished, or has no tasks.</source>
      <translation>Jedes Produkt ist pausiert oder abgeschlossen, oder es hat keine Arbeitsgänge.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>No order is open, so the week is planned as standing work.</source>
      <translation>Kein Auftrag ist offen, daher wird die Woche als Dauerarbeit geplant.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" is {missing} short on {due}.</source>
      <translation>Bei "{order}" fehlen am {due} noch {missing}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" falls {missing} behind the pace that it needs for {due}.</source>
      <translation>"{order}" liegt um {missing} hinter dem, was für {due} nötig ist.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" was due on {due}, and {missing} are still to make.</source>
      <translation>"{order}" war am {due} fällig, und {missing} sind noch zu fertigen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>It could be done by {day}.</source>
      <translation>Er könnte bis {day} fertig sein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{minutes} minutes more a day would make it up.</source>
      <translation>{minutes} Minuten mehr am Tag würden das aufholen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: "{job}" cannot run, because nobody present can do "{task}".</source>
      <translation>{days}: "{job}" kann nicht laufen, weil von den Anwesenden niemand "{task}" kann.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: no work for {names}.</source>
      <translation>{days}: keine Arbeit für {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: the orders are done. Add one, or make a job standing work.</source>
      <translation>{days}: Die Aufträge sind erledigt. Legen Sie einen an, oder machen Sie ein Produkt zur Dauerarbeit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: {names} cannot work on the job they are tied to.</source>
      <translation>{days}: Arbeit am fest zugeteilten Produkt ist nicht möglich für {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: filling in: {names}.</source>
      <translation>{days}: Es springt ein: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Done</source>
      <translation>Erledigt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>On time</source>
      <translation>Pünktlich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>At risk</source>
      <translation>Gefährdet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Late</source>
      <translation>Verspätet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Due later</source>
      <translation>Später fällig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>on {likely}, by the forecast.</source>
      <translation>am {likely}, laut Prognose.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>on {likely}.</source>
      <translation>am {likely} fertig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{planned} of {quantity} by {horizon}.</source>
      <translation>bis {horizon} sind es {planned} von {quantity}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>by {safe}.</source>
      <translation>bis {safe} fertig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>likely {likely}, safe by {safe}.</source>
      <translation>voraussichtlich {likely}, bis {safe} sicher.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>likely {likely}, but up to {short} short on {due}.</source>
      <translation>voraussichtlich {likely}, aber am {due} fehlen bis zu {short}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{short} short on {due}, likely done on {likely}.</source>
      <translation>am {due} fehlen {short}, voraussichtlich am {likely} fertig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{short} short on {due}, and not done by {horizon}.</source>
      <translation>am {due} fehlen {short}, und bis {horizon} nicht fertig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>All {count} orders on time</source>
      <translation>Alle {count} Aufträge pünktlich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order late</source>
      <translation>{count} Auftrag verspätet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders late</source>
      <translation>{count} Aufträge verspätet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order at risk</source>
      <translation>{count} Auftrag gefährdet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders at risk</source>
      <translation>{count} Aufträge gefährdet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order on time</source>
      <translation>{count} Auftrag pünktlich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders on time</source>
      <translation>{count} Aufträge pünktlich</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order due later</source>
      <translation>{count} Auftrag später fällig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders due later</source>
      <translation>{count} Aufträge später fällig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Monday</source>
      <translation>Montag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Tuesday</source>
      <translation>Dienstag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Wednesday</source>
      <translation>Mittwoch</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Thursday</source>
      <translation>Donnerstag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Friday</source>
      <translation>Freitag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Saturday</source>
      <translation>Samstag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Sunday</source>
      <translation>Sonntag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{day} morning</source>
      <translation>{day}vormittag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{day} afternoon</source>
      <translation>{day}nachmittag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>A move names a station that does not exist.</source>
      <translation>Ein Umzug nennt eine Station, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>A period lasts up to 24 hours, in quarters of an hour.</source>
      <translation>Ein Abschnitt dauert bis zu 24 Stunden, in Viertelstunden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{time} is not a cycle time.</source>
      <translation>{time} ist keine Taktzeit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>The allowed slowdown must be from 0 to {limit}%.</source>
      <translation>Die erlaubte Verlangsamung muss zwischen 0 und {limit}% liegen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>The time limit is at most {limit} s.</source>
      <translation>Die Zeitgrenze beträgt höchstens {limit} s.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A task is learnt in 1 to {limit} periods.</source>
      <translation>Ein Arbeitsgang wird in 1 bis {limit} Abschnitten gelernt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A layout names a task twice, or a station that does not exist.</source>
      <translation>Eine Aufteilung nennt einen Arbeitsgang doppelt oder eine Station, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A cap on tasks must be from 0 to {limit}.</source>
      <translation>Eine Grenze für Arbeitsgänge muss zwischen 0 und {limit} liegen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/week.py"></location>
      <source>A week starts on a Monday in the years {first} to {last}.</source>
      <translation>Eine Woche beginnt an einem Montag der Jahre {first} bis {last}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/week.py"></location>
      <source>A period lies outside the week of {day}.</source>
      <translation>Ein Abschnitt liegt außerhalb der Woche vom {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/board.py"></location>
      <source>Who is at which station</source>
      <translation>Wer ist an welcher Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/board.py"></location>
      <source>new to this person</source>
      <translation>neu für diese Person</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{project} development</source>
      <translation>{project} Entwicklung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Everyone</source>
      <translation>Alle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Person</source>
      <translation>Person</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;Who</source>
      <translation>&amp;Wer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;From</source>
      <translation>&amp;Von</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;To</source>
      <translation>&amp;Bis</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Development report</source>
      <translation>Entwicklungsbericht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work is as in the published weeks. A task counts as learned by days of practice, not by a test. Pace is from the stopwatch alone.</source>
      <translation>Die Arbeit entspricht den freigegebenen Wochen. Ein Arbeitsgang gilt nach Übungstagen als gelernt, nicht nach einer Prüfung. Der Leistungsgrad stammt allein von der Stoppuhr.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>The coach's words</source>
      <translation>Anmerkungen der Gruppenleitung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{count} day of work</source>
      <translation>{count} Arbeitstag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{count} days of work</source>
      <translation>{count} Arbeitstage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Hours, as planned</source>
      <translation>Stunden laut Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No work is recorded.</source>
      <translation>Es ist keine Arbeit erfasst.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Known</source>
      <translation>Beherrscht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>other work</source>
      <translation>sonstige Arbeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Not yet</source>
      <translation>Noch nicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Still learning</source>
      <translation>Lernt noch</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work by job</source>
      <translation>Arbeit nach Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work by kind</source>
      <translation>Arbeit nach Art</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Kind of work</source>
      <translation>Arbeitsart</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Goals</source>
      <translation>Ziele</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No goals are set.</source>
      <translation>Es sind keine Ziele gesetzt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Then</source>
      <translation>Damals</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Now</source>
      <translation>Jetzt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Not timed.</source>
      <translation>Nicht gemessen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Tasks learned</source>
      <translation>Gelernte Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Learned</source>
      <translation>Gelernt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No new task.</source>
      <translation>Kein neuer Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{share} less time</source>
      <translation>{share} weniger Zeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{share} more time</source>
      <translation>{share} mehr Zeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Print or export</source>
      <translation>Drucken oder exportieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Pictur&amp;es…</source>
      <translation>Bild&amp;er…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save as &amp;spreadsheet…</source>
      <translation>Als &amp;Tabelle speichern…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save as P&amp;DF…</source>
      <translation>Als PD&amp;F speichern…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>&amp;Print…</source>
      <translation>&amp;Drucken…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>{count} page</source>
      <translation>{count} Seite</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>{count} pages</source>
      <translation>{count} Seiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>There is nothing to print with these choices.</source>
      <translation>Mit dieser Auswahl gibt es nichts zu drucken.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>PDF document (*.pdf)</source>
      <translation>PDF-Dokument (*.pdf)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Excel workbook (*.xlsx)</source>
      <translation>Excel-Arbeitsmappe (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>OpenDocument spreadsheet (*.ods)</source>
      <translation>OpenDocument-Tabelle (*.ods)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>CSV text (*.csv)</source>
      <translation>CSV-Text (*.csv)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save the sheets</source>
      <translation>Blätter speichern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Saved as "{file}".</source>
      <translation>Gespeichert als "{file}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>The sheets could not be printed. Check the printer, or save a PDF.</source>
      <translation>Die Blätter konnten nicht gedruckt werden. Prüfen Sie den Drucker, oder speichern Sie ein PDF.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Paper</source>
      <translation>Papier</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Pape&amp;r</source>
      <translation>&amp;Papier</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Only the pages that &amp;changed</source>
      <translation>Nu&amp;r geänderte Seiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>All jobs</source>
      <translation>Alle Produkte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Which job to print</source>
      <translation>Welches Produkt gedruckt wird</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Sheets</source>
      <translation>Blätter</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A plan is outdated or breaks a rule. The sheets mark it with (!).</source>
      <translation>Ein Plan ist veraltet oder verletzt eine Regel. Die Blätter markieren ihn mit (!).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Part of the week has no plan yet.</source>
      <translation>Ein Teil der Woche hat noch keinen Plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Wall &amp;board</source>
      <translation>&amp;Aushang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>S&amp;ummary</source>
      <translation>Ü&amp;bersicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With t&amp;asks, if they fit</source>
      <translation>Mit Arbeits&amp;gängen, wenn Platz ist</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A sheet per s&amp;tation</source>
      <translation>Ein Blatt je &amp;Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With t&amp;imes</source>
      <translation>Mit &amp;Zeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With the tasks' &amp;notes</source>
      <translation>Mit &amp;Notizen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A card shows no times, and of others only who shares the station.</source>
      <translation>Eine Karte zeigt keine Zeiten, und von anderen nur, wer die Station teilt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A large-print card per &amp;worker</source>
      <translation>Eine &amp;Karte je Person, in Großdruck</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Whose card to print</source>
      <translation>Wessen Karte gedruckt wird</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Change-&amp;over sheet</source>
      <translation>&amp;Umbaublatt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Coach's sheet: who &amp;learns what</source>
      <translation>Blatt der Gruppen&amp;leitung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>What to time ne&amp;xt</source>
      <translation>Nächste &amp;Messungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Making: {variants}</source>
      <translation>Gefertigt wird: {variants}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>When and who</source>
      <translation>Wann und wer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Tasks, in working order</source>
      <translation>Arbeitsgänge, der Reihe nach</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Together, a unit every</source>
      <translation>Zusammen ein Stück alle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>On average, a unit every</source>
      <translation>Im Mittel ein Stück alle</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Appointment {times}</source>
      <translation>Termin {times}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>new to you</source>
      <translation>neu für Sie</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/pagination.py"></location>
      <source>Page {number} of {count}</source>
      <translation>Seite {number} von {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/painting.py"></location>
      <source>Print preview</source>
      <translation>Druckvorschau</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/phrases.py"></location>
      <source>with {names}</source>
      <translation>mit {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/phrases.py"></location>
      <source>No tasks</source>
      <translation>Keine Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Week of {day}</source>
      <translation>Woche vom {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Week of {day} (draft)</source>
      <translation>Woche vom {day} (Entwurf)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Balance of {day}</source>
      <translation>Taktung vom {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>{project} balance</source>
      <translation>{project} Taktung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Breaks a rule</source>
      <translation>Verletzt eine Regel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>only {variants}</source>
      <translation>nur {variants}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>once every {count} units</source>
      <translation>einmal je {count} Stück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Move, with its tools and parts</source>
      <translation>Zieht um, mit Werkzeug und Teilen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>From station</source>
      <translation>Von Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>To station</source>
      <translation>Zu Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Set up as on the station sheets.</source>
      <translation>Aufbau wie auf den Stationsblättern.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Nothing moves.</source>
      <translation>Nichts zieht um.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Change-over</source>
      <translation>Umbau</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>New tasks</source>
      <translation>Neue Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Nobody has a new task.</source>
      <translation>Niemand hat einen neuen Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Coach's sheet</source>
      <translation>Blatt der Gruppenleitung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Estimate</source>
      <translation>Schätzung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Start at the top: an error there changes the output most. Time {count} ordinary cycles of each, in {unit}. Write x if the person cannot do the task.</source>
      <translation>Beginnen Sie oben: Dort ändert ein Fehler die Ausbringung am meisten. Messen Sie je {count} gewöhnliche Durchgänge, in {unit}. Schreiben Sie x, wenn die Person den Arbeitsgang nicht kann.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>What to time next</source>
      <translation>Nächste Messungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Away {times}.</source>
      <translation>Abwesend {times}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Holiday</source>
      <translation>Schließtag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Away</source>
      <translation>Abwesend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Not planned</source>
      <translation>Nicht geplant</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Not in use</source>
      <translation>Nicht genutzt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>No station</source>
      <translation>Keine Station</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Board</source>
      <translation>Plantafel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Summary</source>
      <translation>Übersicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Who learns what</source>
      <translation>Wer lernt was</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Output</source>
      <translation>Ausbringung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Warning</source>
      <translation>Warnung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Period</source>
      <translation>Abschnitt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Sequence</source>
      <translation>Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>Same as the &amp;System</source>
      <translation>Wie das &amp;System</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Light</source>
      <translation>&amp;Hell</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Dark</source>
      <translation>&amp;Dunkel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Large</source>
      <translation>&amp;Groß</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Very Large</source>
      <translation>Sehr g&amp;roß</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Project details</source>
      <translation>Projektangaben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Printed at the top of each sheet</source>
      <translation>Steht oben auf jedem gedruckten Blatt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>&amp;Title</source>
      <translation>&amp;Titel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>&amp;Notes</source>
      <translation>&amp;Notizen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Change the project details</source>
      <translation>Projektangaben ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Error log</source>
      <translation>Fehlerprotokoll</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>No errors have been recorded.</source>
      <translation>Es wurden keine Fehler aufgezeichnet.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Balances and rotates an assembly line of workers with different abilities.</source>
      <translation>Taktung und Rotation einer Montagelinie mit unterschiedlich leistungsfähigen Beschäftigten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Your data stays on this computer: the application never uses the network.</source>
      <translation>Ihre Daten bleiben auf diesem Computer: Das Programm nutzt nie das Netzwerk.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>The methods follow the dissertation of M. C. O. Moreira (ICMC-USP, 2011).</source>
      <translation>Die Verfahren folgen der Dissertation von M. C. O. Moreira (ICMC-USP, 2011).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Built with Qt for Python, pyqtgraph, NumPy, Numba, python-mip and COIN-OR CBC, each under its own licence.</source>
      <translation>Erstellt mit Qt for Python, pyqtgraph, NumPy, Numba, python-mip und COIN-OR CBC, jeweils unter eigener Lizenz.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>About ALWABP Planner</source>
      <translation>Über ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>You can still save your work. If this happens again, pass this log file on to whoever looks after the application:
{path}</source>
      <translation>Sie können Ihre Arbeit noch speichern. Falls das wieder passiert, geben Sie diese Protokolldatei an die Person weiter, die das Programm betreut:
{path}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Something went wrong inside the application.</source>
      <translation>Im Programm ist ein Fehler aufgetreten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Save &amp;As…</source>
      <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" has changed on disk since you opened it.</source>
      <translation>"{name}" wurde seit dem Öffnen auf dem Datenträger geändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" is open in another window, on the computer "{computer}".</source>
      <translation>"{name}" ist in einem anderen Fenster geöffnet, auf dem Computer "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>If both windows save it, one replaces the work of the other.</source>
      <translation>Wenn beide Fenster speichern, ersetzt eines die Arbeit des anderen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>A command is changing "{name}", on the computer "{computer}".</source>
      <translation>Ein Befehl ändert gerade "{name}", auf dem Computer "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Try again in a moment. Otherwise one replaces the work of the other.</source>
      <translation>Versuchen Sie es gleich noch einmal. Sonst ersetzt eines die Arbeit des anderen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" could not be saved.</source>
      <translation>"{name}" konnte nicht gespeichert werden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>{cause}

Your work is still open here, and any earlier file is unchanged.</source>
      <translation>{cause}

Ihre Arbeit ist hier noch geöffnet, und eine frühere Datei ist unverändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Save &amp;Elsewhere…</source>
      <translation>&amp;Woanders speichern…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" was saved, but its backup could not be renewed.</source>
      <translation>"{name}" wurde gespeichert, aber die Sicherung ließ sich nicht erneuern.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>The disk may be nearly full, or another program is using the backup.</source>
      <translation>Der Datenträger ist vielleicht fast voll, oder ein anderes Programm verwendet die Sicherung.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" could not be opened.</source>
      <translation>"{name}" konnte nicht geöffnet werden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>There is a backup from {time}.</source>
      <translation>Es gibt eine Sicherung vom {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Open the &amp;Backup</source>
      <translation>&amp;Sicherung öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>You may not open the file or its folder, or another program is using it.</source>
      <translation>Sie dürfen die Datei oder ihren Ordner nicht öffnen, oder ein anderes Programm verwendet sie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Their name, photo, times, absences and notes are removed, and this cannot be undone. Published weeks keep their figures.</source>
      <translation>Name, Foto, Zeiten, Abwesenheiten und Notizen werden entfernt. Das lässt sich nicht rückgängig machen. Freigegebene Wochen behalten ihre Zahlen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>The project is saved at once, and its backup is deleted.</source>
      <translation>Das Projekt wird sofort gespeichert und seine Sicherung gelöscht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>This project is not saved yet. Any file that it came from stays as it is.</source>
      <translation>Dieses Projekt ist noch nicht gespeichert. Eine Datei, aus der es stammt, bleibt unverändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Printed sheets, exports and your own copies of the file still name them.</source>
      <translation>Ausdrucke, Exporte und Ihre eigenen Kopien der Datei nennen die Person weiterhin.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Erase "{name}"?</source>
      <translation>"{name}" endgültig löschen?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>&amp;Erase</source>
      <translation>Endgültig &amp;löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>These could not be cleared and may still name the person. Delete them.</source>
      <translation>Diese ließen sich nicht bereinigen und nennen die Person vielleicht noch. Löschen Sie sie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>The application ended with unsaved work. A copy from {time} was kept.</source>
      <translation>Das Programm endete mit ungespeicherter Arbeit. Eine Kopie vom {time} ist erhalten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>Restore It</source>
      <translation>Wiederherstellen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>Discard It</source>
      <translation>Verwerfen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>The copy could not be restored.</source>
      <translation>Die Kopie ließ sich nicht wiederherstellen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Open</source>
      <translation>Öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Projects and lines</source>
      <translation>Projekte und Linien</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Import a spreadsheet</source>
      <translation>Tabelle importieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Save the changes to "{name}"?</source>
      <translation>Änderungen an "{name}" speichern?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>The search will stop. Saving keeps the best plan that it has found.</source>
      <translation>Die Suche wird beendet. Beim Speichern bleibt ihr bisher bester Plan erhalten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>They are lost if you do not save them.</source>
      <translation>Ohne Speichern gehen sie verloren.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Save</source>
      <translation>&amp;Speichern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Don't Save</source>
      <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Replace</source>
      <translation>&amp;Ersetzen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Nothing was erased, since the project could not be saved.</source>
      <translation>Nichts wurde gelöscht, weil das Projekt nicht gespeichert werden konnte.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Save As</source>
      <translation>Speichern unter</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Saving here replaces those changes with yours.</source>
      <translation>Wenn Sie hier speichern, ersetzen Ihre Änderungen die anderen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Open a &amp;Copy</source>
      <translation>&amp;Kopie öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Open Anyway</source>
      <translation>&amp;Trotzdem öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>{name} (paused)</source>
      <translation>{name} (pausiert)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>{name} (finished)</source>
      <translation>{name} (abgeschlossen)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>This Job</source>
      <translation>Dieses Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Another job for the same people</source>
      <translation>Ein weiteres Produkt für dieselben Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Add a Job</source>
      <translation>Neues Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Add a job</source>
      <translation>Produkt hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Name, Variants and Allowance…</source>
      <translation>Name, Varianten und Zuschlag…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Make a Copy</source>
      <translation>Kopieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Copy the job</source>
      <translation>Produkt kopieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Take It Up Again</source>
      <translation>Wieder aufnehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Pause It</source>
      <translation>Pausieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Finish It</source>
      <translation>Abschließen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete It</source>
      <translation>Löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete this job and its orders?</source>
      <translation>Dieses Produkt und seine Aufträge löschen?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete the job</source>
      <translation>Produkt löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>One name on each line</source>
      <translation>Ein Name je Zeile</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>One after the other</source>
      <translation>Nacheinander</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Mixed, by the orders' shares</source>
      <translation>Gemischt, nach Anteil der Aufträge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Variants run</source>
      <translation>Varianten laufen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Each variant gets a column in the table, where you tick its tasks.</source>
      <translation>Jede Variante bekommt eine Spalte in der Tabelle, in der Sie ihre Arbeitsgänge ankreuzen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Name:</source>
      <translation>&amp;Name:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Allowance:</source>
      <translation>&amp;Zuschlag:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>On top of the times, for rests and delays</source>
      <translation>Zusätzlich zu den Zeiten, für Erholung und Störungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Variants:</source>
      <translation>&amp;Varianten:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>They &amp;run:</source>
      <translation>Sie &amp;laufen:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/view.py"></location>
      <source>Manual</source>
      <translation>Handbuch</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>ALWABP Planner manual</source>
      <translation>Handbuch zu ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>&amp;Back</source>
      <translation>&amp;Zurück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Search</source>
      <translation>Suchen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Search the manual</source>
      <translation>Im Handbuch suchen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Contents</source>
      <translation>Inhalt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Nothing found.</source>
      <translation>Nichts gefunden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;File</source>
      <translation>&amp;Datei</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Edit</source>
      <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;View</source>
      <translation>&amp;Ansicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Help</source>
      <translation>&amp;Hilfe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;New</source>
      <translation>&amp;Neu</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>New from a Spreads&amp;heet…</source>
      <translation>Neu aus einer &amp;Tabelle…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Open…</source>
      <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Open &amp;Recent</source>
      <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Open an Examp&amp;le</source>
      <translation>Be&amp;ispiel öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Close Project</source>
      <translation>Projekt s&amp;chließen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Quit</source>
      <translation>&amp;Beenden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Clear This List</source>
      <translation>&amp;Liste leeren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Project &amp;Details…</source>
      <translation>&amp;Projektangaben…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Undo</source>
      <translation>&amp;Rückgängig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Undo: {step}</source>
      <translation>&amp;Rückgängig: {step}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Redo</source>
      <translation>&amp;Wiederholen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Redo: {step}</source>
      <translation>&amp;Wiederholen: {step}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Start</source>
      <translation>&amp;Start</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Recent projects and examples</source>
      <translation>Letzte Projekte und Beispiele</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Switch &amp;Focus Between Side Bar and Page</source>
      <translation>F&amp;okus zwischen Seitenleiste und Seite wechseln</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Colours</source>
      <translation>&amp;Farben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Text Size</source>
      <translation>Text&amp;größe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Lan&amp;guage</source>
      <translation>Spra&amp;che</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Manual</source>
      <translation>&amp;Handbuch</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Help</source>
      <translation>Hilfe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>The manual for this page</source>
      <translation>Das Handbuch zu dieser Seite</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Show the Error &amp;Log</source>
      <translation>&amp;Fehlerprotokoll zeigen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;About ALWABP Planner</source>
      <translation>Ü&amp;ber ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>To&amp;day</source>
      <translation>&amp;Heute</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Who is where, sick calls and the evening's counts</source>
      <translation>Wer wo ist, Krankmeldungen und die Zählung am Abend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Weeks</source>
      <translation>&amp;Wochen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Attendance, rotation and printed plans</source>
      <translation>Anwesenheit, Rotation und gedruckte Pläne</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Orders</source>
      <translation>&amp;Aufträge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>What is due, and when it will be done</source>
      <translation>Was fällig ist und wann es fertig wird</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;People</source>
      <translation>&amp;Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Paces, limits, holidays and development</source>
      <translation>Leistungsgrade, Einschränkungen, Urlaub und Entwicklung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Jobs</source>
      <translation>P&amp;rodukte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>The tasks, the workers and their times</source>
      <translation>Die Arbeitsgänge, die Beschäftigten und ihre Zeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Balance</source>
      <translation>&amp;Taktung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Who does what, for the fastest line</source>
      <translation>Wer was macht, für die schnellste Linie</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/session.py"></location>
      <source>The methods are compiled for this computer once. You can work in the meantime.</source>
      <translation>Die Verfahren werden einmalig für diesen Computer kompiliert. Sie können inzwischen arbeiten.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/session.py"></location>
      <source>First start: preparing "{method}"…</source>
      <translation>Erster Start: "{method}" wird vorbereitet…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Start</source>
      <translation>Start</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Recent projects</source>
      <translation>Letzte Projekte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Start with your own work</source>
      <translation>Mit eigener Arbeit beginnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Or try a made-up example</source>
      <translation>Oder ein erfundenes Beispiel ausprobieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Deliver the orders, give everyone work, and let people learn.</source>
      <translation>Aufträge liefern, allen Arbeit geben und Lernen ermöglichen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>A sheet for each job, and perhaps one of people and one of orders.</source>
      <translation>Ein Blatt je Produkt, wahlweise eines mit Personen und eines mit Aufträgen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Type in the tasks, the workers and their times.</source>
      <translation>Arbeitsgänge, Beschäftigte und ihre Zeiten eintippen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>New project</source>
      <translation>Neues Projekt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Carry on with a saved project, or open a benchmark file.</source>
      <translation>Ein gespeichertes Projekt fortsetzen oder eine Benchmark-Datei öffnen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Open a project</source>
      <translation>Projekt öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>Reload It</source>
      <translation>Neu laden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>Keep Mine</source>
      <translation>Meine behalten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>No recovery copy could be kept. {cause}</source>
      <translation>Es ließ sich keine Notfallkopie anlegen. {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Who is where</source>
      <translation>Wer ist wo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>No week is published</source>
      <translation>Keine Woche ist freigegeben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Publish one, and its days appear here.</source>
      <translation>Geben Sie eine frei, dann erscheinen hier ihre Tage.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Plan the week</source>
      <translation>Woche planen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away today</source>
      <translation>Heute abwesend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away on this day</source>
      <translation>An diesem Tag abwesend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away for the rest of the week</source>
      <translation>Rest der Woche abwesend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away on {period}</source>
      <translation>Am {period} abwesend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Back</source>
      <translation>Wieder da</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Back for the rest of the week</source>
      <translation>Rest der Woche wieder da</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Put on "{job}"</source>
      <translation>Zu "{job}" einteilen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>The day before</source>
      <translation>Voriger Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Next day</source>
      <translation>Nächster Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Today</source>
      <translation>Heute</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Today: {day}</source>
      <translation>Heute: {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Click a name when someone is away, or back.</source>
      <translation>Klicken Sie auf einen Namen, wenn jemand fehlt oder wieder da ist.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Something has changed since this was printed. Re-plan it on Weeks.</source>
      <translation>Seit dem Druck hat sich etwas geändert. Planen Sie unter Wochen um.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/side.py"></location>
      <source>The evening's counts</source>
      <translation>Zählung am Abend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/side.py"></location>
      <source>{order} · {made} of {quantity} made</source>
      <translation>{order} · {made} von {quantity} gefertigt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/dragging.py"></location>
      <source>No order's date changes.</source>
      <translation>Kein Liefertermin ändert sich.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>People and days</source>
      <translation>Personen und Tage</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Present</source>
      <translation>Anwesend</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Mark the New Tasks as Known</source>
      <translation>Neue Arbeitsgänge als beherrscht markieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Put on a Job</source>
      <translation>Zu Produkt einteilen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Let Planning Decide</source>
      <translation>Planung entscheiden lassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Change known tasks</source>
      <translation>Beherrschte Arbeitsgänge ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Show the Stations</source>
      <translation>Stationen zeigen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Lock the day</source>
      <translation>Tag fixieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Locked</source>
      <translation>Fixiert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Put on a job</source>
      <translation>Zu Produkt einteilen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Planning decides</source>
      <translation>Planung entscheidet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>"{job}" has no times for {names}. Add them to the job first.</source>
      <translation>"{job}" hat keine Zeiten für {names}. Ergänzen Sie sie zuerst beim Produkt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>On no job</source>
      <translation>Ohne Produkt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Put on this job by hand</source>
      <translation>Von Hand zu diesem Produkt eingeteilt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Cannot be planned</source>
      <translation>Nicht planbar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Outdated</source>
      <translation>Veraltet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Cycle time {time}</source>
      <translation>Taktzeit {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{job}: about {count} units more.</source>
      <translation>{job}: etwa {count} Stück mehr.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{job}: about {count} units fewer.</source>
      <translation>{job}: etwa {count} Stück weniger.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Nobody is disturbed.</source>
      <translation>Niemand ist betroffen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{count} person is disturbed</source>
      <translation>{count} Person ist betroffen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{count} people are disturbed</source>
      <translation>{count} Personen sind betroffen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Changes</source>
      <translation>Änderungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Who</source>
      <translation>Wer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Where</source>
      <translation>Wo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>What</source>
      <translation>Was</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{before} → {after} an hour</source>
      <translation>{before} → {after} pro Stunde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Takes on: {tasks}</source>
      <translation>Übernimmt: {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Gives up: {tasks}</source>
      <translation>Gibt ab: {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>The same tasks</source>
      <translation>Dieselben Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Plan these days anew, as after a new order</source>
      <translation>Diese Tage neu planen, etwa nach einem neuen Auftrag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Remedies</source>
      <translation>Lösungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Accept</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Accept and print the changes…</source>
      <translation>Übernehmen und Änderungen drucken…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Nothing changes until you accept. Other days stay as they are.</source>
      <translation>Nichts ändert sich, bis Sie übernehmen. Andere Tage bleiben, wie sie sind.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Looking for remedies…</source>
      <translation>Lösungen werden gesucht…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>The week before is still a draft. Publish it, and it counts as history.</source>
      <translation>Die Vorwoche ist noch ein Entwurf. Erst freigegeben zählt sie zum Verlauf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>{period} breaks a rule. {reason}</source>
      <translation>{period} verletzt eine Regel. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>{period} is outdated. {reason}</source>
      <translation>{period} ist veraltet. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Planning leaves a locked day alone. Right-click it to unlock it.</source>
      <translation>Die Planung lässt einen fixierten Tag unverändert. Ein Rechtsklick löst ihn.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Edit the job</source>
      <translation>Produkt bearbeiten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>All {count} notes…</source>
      <translation>Alle {count} Hinweise…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Read it all…</source>
      <translation>Alles lesen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Notes on the week</source>
      <translation>Hinweise zur Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Click the days on which someone is away, then plan the week.</source>
      <translation>Klicken Sie die Tage an, an denen jemand fehlt, und planen Sie dann die Woche.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Published, but something has changed. Re-plan it.</source>
      <translation>Freigegeben, aber etwas hat sich geändert. Planen Sie um.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Outdated draft. Plan it again.</source>
      <translation>Veralteter Entwurf. Planen Sie neu.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>An order is in danger. Plan the days to come anew.</source>
      <translation>Ein Auftrag ist gefährdet. Planen Sie die kommenden Tage neu.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Published.</source>
      <translation>Freigegeben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>This draft breaks a rule or a limit.</source>
      <translation>Dieser Entwurf verletzt eine Regel oder Grenze.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Draft. Not every day could be planned.</source>
      <translation>Entwurf. Nicht jeder Tag ließ sich planen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Draft, ready to publish and print.</source>
      <translation>Entwurf, bereit zum Freigeben und Drucken.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Not planned yet</source>
      <translation>Noch nicht geplant</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Planning… Stop keeps the best plan so far.</source>
      <translation>Planung läuft… Stopp behält den bisher besten Plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Progress</source>
      <translation>Fortschritt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>End the search and keep its best plan (Shift+F5)</source>
      <translation>Die Suche beenden und ihren besten Plan behalten (Umschalt+F5)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Preparing (first start only)…</source>
      <translation>Vorbereitung (nur beim ersten Start)…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Deciding who works on which job…</source>
      <translation>Die Personen werden auf die Produkte verteilt…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Print or Export the &amp;Week…</source>
      <translation>&amp;Woche drucken oder exportieren…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Publish</source>
      <translation>Freigeben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Re-plan with the Fewest Changes…</source>
      <translation>Mit wenigsten Änderungen umplanen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Reopen as a Draft</source>
      <translation>Wieder als Entwurf öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete the Week</source>
      <translation>Woche löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>This draft is outdated or breaks a rule. Publish it as it is?</source>
      <translation>Dieser Entwurf ist veraltet oder verletzt eine Regel. Trotzdem freigeben?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Publish the week</source>
      <translation>Woche freigeben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Re-plan</source>
      <translation>Umplanen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Reopen the week</source>
      <translation>Woche wieder öffnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete this published week? It will no longer count as history.</source>
      <translation>Diese freigegebene Woche löschen? Sie zählt dann nicht mehr zum Verlauf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete the week</source>
      <translation>Woche löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>The week before</source>
      <translation>Vorige Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Next week</source>
      <translation>Nächste Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Week</source>
      <translation>Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>View</source>
      <translation>Ansicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Settings…</source>
      <translation>Einstellungen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>More</source>
      <translation>Mehr</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Re-plan…</source>
      <translation>Umplanen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Publish and print…</source>
      <translation>Freigeben und drucken…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Published</source>
      <translation>Freigegeben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Draft</source>
      <translation>Entwurf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Plan who does what, week by week</source>
      <translation>Planen Sie Woche für Woche, wer was macht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Enter a job's tasks, workers and times first.</source>
      <translation>Geben Sie zuerst Arbeitsgänge, Beschäftigte und Zeiten eines Produkts ein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Who practises what</source>
      <translation>Wer übt was</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>How it was planned</source>
      <translation>Wie geplant wurde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Choose "Board" above to see everyone again.</source>
      <translation>Wählen Sie oben "Plantafel", um wieder alle zu sehen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>For a whole week away, click the name and press Space.</source>
      <translation>Fehlt jemand die ganze Woche: Namen anklicken, Leertaste drücken.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>The number is the station, and {mark} is new to the person. Point at a day to tick Away. Double-click it to adjust it.</source>
      <translation>Die Zahl ist die Station, {mark} ist neu für die Person. Auf einen Tag zeigen: Abwesend ankreuzen. Doppelklick: anpassen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Drag a name or a day to put someone on another job.</source>
      <translation>Ziehen Sie Namen oder Tage zu einem anderen Produkt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/runner.py"></location>
      <source>Stopped before there was a plan.</source>
      <translation>Beendet, bevor es einen Plan gab.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Whole day</source>
      <translation>Ganzer Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Part of the day</source>
      <translation>Tageszeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>A longer day counts for more in the slowdown and the output</source>
      <translation>Ein längerer Tag zählt bei Verlangsamung und Ausbringung mehr</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Hours</source>
      <translation>Stunden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>People change stations once a day, or once each half day.</source>
      <translation>Die Personen wechseln die Station einmal am Tag oder einmal je Halbtag.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Add a day</source>
      <translation>Tag hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Split into half days</source>
      <translation>In Halbtage teilen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Working day and breaks…</source>
      <translation>Arbeitstag und Pausen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Start from the stations as last week left them</source>
      <translation>Mit den Stationen vom Ende der Vorwoche beginnen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>By the coaches</source>
      <translation>Nach Gruppenleitungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>No limit</source>
      <translation>Keine Grenze</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Prefer what has not been practised lately</source>
      <translation>Bevorzugen, was länger nicht geübt wurde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Allowed slowdown</source>
      <translation>Erlaubte Verlangsamung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>How much longer a unit may take than on the fastest line. It buys variety.</source>
      <translation>Wie viel länger ein Stück dauern darf als auf der schnellsten Linie. Das bringt Abwechslung.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>How much the stations may change</source>
      <translation>Wie stark sich Stationen ändern dürfen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Tasks that may move before a day</source>
      <translation>Umzüge von Arbeitsgängen je Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>A task moves with its tools and parts. The tasks of someone who is away have to move, and come on top.</source>
      <translation>Ein Arbeitsgang zieht mit Werkzeug und Teilen um. Die Arbeitsgänge Abwesender müssen umziehen und kommen hinzu.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Four for each coach present, or a third of the people without coaches</source>
      <translation>Vier je anwesender Gruppenleitung, ohne Gruppenleitung ein Drittel der Personen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>People with a new task in a day</source>
      <translation>Personen mit neuem Arbeitsgang je Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>New tasks for one person in a day</source>
      <translation>Neue Arbeitsgänge je Person und Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Unless they have their own limit</source>
      <translation>Sofern die Person keine eigene Grenze hat</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Days of practice until a task is known</source>
      <translation>Übungstage bis zum Beherrschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Settings of the week</source>
      <translation>Einstellungen der Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Planning</source>
      <translation>Planung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Stations and rules</source>
      <translation>Stationen und Regeln</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Next week starts with the same settings.</source>
      <translation>Die nächste Woche beginnt mit denselben Einstellungen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Change settings</source>
      <translation>Einstellungen ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Keeps a single day from taking all of the week's allowed slowdown</source>
      <translation>Verhindert, dass ein Tag die ganze erlaubte Verlangsamung der Woche verbraucht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Slowdown of any one day</source>
      <translation>Verlangsamung je Tag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Planning ends sooner when it finds no more</source>
      <translation>Die Planung endet früher, wenn sie nichts mehr findet</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Another seed gives another plan</source>
      <translation>Ein anderer Startwert ergibt einen anderen Plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>The default suits every week</source>
      <translation>Der Standard passt für jede Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Keep each task at the station given here</source>
      <translation>Jeden Arbeitsgang an der hier genannten Station lassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Copy a layout…</source>
      <translation>Aufteilung kopieren…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Any</source>
      <translation>Beliebig</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Cannot do it</source>
      <translation>Kann es nicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>{count} day this week</source>
      <translation>{count} Tag in dieser Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>{count} days this week</source>
      <translation>{count} Tage in dieser Woche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Not known yet</source>
      <translation>Noch nicht beherrscht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Last practised on {day}</source>
      <translation>Zuletzt geübt am {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Not practised in any earlier week</source>
      <translation>In keiner früheren Woche geübt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Marked as known</source>
      <translation>Als beherrscht markiert</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Training goal</source>
      <translation>Lernziel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>2: days this week.   {mark}: new to the person.   ·: practised earlier.   ✕: cannot.</source>
      <translation>2: Tage in dieser Woche.   {mark}: neu für die Person.   ·: früher geübt.   ✕: kann nicht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Mark or unmark the selected cells. A known task never counts as new. (K)</source>
      <translation>Markierung der gewählten Zellen umschalten. Ein beherrschter Arbeitsgang zählt nie als neu. (K)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Mark or unmark the selected cells. Goals count for more in planning. (Space)</source>
      <translation>Markierung der gewählten Zellen umschalten. Ziele zählen bei der Planung mehr. (Leertaste)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Training Goal</source>
      <translation>Lernziel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Knows It</source>
      <translation>Beherrscht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Goals this week: {met} of {count}</source>
      <translation>Ziele in dieser Woche: {met} von {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Change training goals</source>
      <translation>Lernziele ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The last search</source>
      <translation>Die letzte Suche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Stages</source>
      <translation>Phasen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Stage</source>
      <translation>Phase</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Variety</source>
      <translation>Abwechslung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Ended after</source>
      <translation>Endete nach</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Supplied by</source>
      <translation>Geliefert von</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Pairs of person and task</source>
      <translation>Paare aus Person und Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The plans were changed after the search.</source>
      <translation>Die Pläne wurden nach der Suche geändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>{count} plan in the pool</source>
      <translation>{count} Plan im Pool</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>{count} plans in the pool</source>
      <translation>{count} Pläne im Pool</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The line has changed since.</source>
      <translation>Die Linie hat sich seither geändert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Change this published day by hand</source>
      <translation>Diesen freigegebenen Tag von Hand ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Allow changes</source>
      <translation>Ändern erlauben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Planning leaves a locked day alone. Adjusting one locks it.</source>
      <translation>Die Planung lässt einen fixierten Tag unverändert. Anpassen fixiert ihn.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Plan the week to see its stations.</source>
      <translation>Planen Sie die Woche, um ihre Stationen zu sehen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>The job does not run on this day.</source>
      <translation>Das Produkt läuft an diesem Tag nicht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Fastest line found: {time}</source>
      <translation>Schnellste gefundene Linie: {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>{count} task moves</source>
      <translation>{count} Arbeitsgang zieht um</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>{count} tasks move</source>
      <translation>{count} Arbeitsgänge ziehen um</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Same stations</source>
      <translation>Feste Stationen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Few changes</source>
      <translation>Wenig Umbau</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Most variety</source>
      <translation>Viel Abwechslung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Units: {amount}</source>
      <translation>Stück: {amount}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{variety} pairs of person and task, of at most {bound}</source>
      <translation>{variety} Paare aus Person und Arbeitsgang, von höchstens {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{variety} pairs of person and task, worth {share} of the most training possible</source>
      <translation>{variety} Paare aus Person und Arbeitsgang, {share} des größtmöglichen Übungswerts</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{task}: station {source} → {target}</source>
      <translation>{task}: Station {source} → {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{job}, {day}: {count} units, where the forecast was {units}.</source>
      <translation>{job}, {day}: {count} Stück, die Prognose war {units}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{count} day is far from the forecast.</source>
      <translation>{count} Tag liegt weit von der Prognose.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{count} days are far from the forecast.</source>
      <translation>{count} Tage liegen weit von der Prognose.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>One odd day will hardly change the forecast.</source>
      <translation>Ein einzelner Ausreißer ändert die Prognose kaum.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Go Back</source>
      <translation>Zurück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Counted output</source>
      <translation>Gezählte Gutteile</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Promised</source>
      <translation>Zugesagt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Good units</source>
      <translation>Gutteile</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>"{text}" is not a count. Type a whole number of good units.</source>
      <translation>"{text}" ist keine Stückzahl. Geben Sie die Gutteile als ganze Zahl ein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Count the output</source>
      <translation>Gutteile zählen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Type a day's good units, or import a sheet of them. They correct the forecast.</source>
      <translation>Geben Sie die Gutteile eines Tages ein, oder importieren Sie ein Blatt damit. Sie korrigieren die Prognose.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Promised against made</source>
      <translation>Zugesagt und gefertigt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>● made   ▬ promised, with its range. The low end was met on {met} of {days} days.</source>
      <translation>● gefertigt   ▬ zugesagt, mit Spanne. Der untere Wert wurde an {met} von {days} Tagen erreicht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>No day has been counted yet.</source>
      <translation>Noch wurde kein Tag gezählt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/dialogs.py"></location>
      <source>"{name}" already exists.</source>
      <translation>"{name}" gibt es schon.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The times point to {seen} for "{name}", not the {typed} that was typed.</source>
      <translation>Die Zeiten sprechen bei "{name}" für {seen}, eingegeben wurde {typed}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>Pace: {pace} of the standard output.</source>
      <translation>Leistungsgrad: {pace} der Vorgabe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>No pace is known yet, so 100% is assumed.</source>
      <translation>Noch ist kein Leistungsgrad bekannt, daher werden 100% angenommen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>Pace: about {pace}, from the tasks at which they were timed or rated.</source>
      <translation>Leistungsgrad: etwa {pace}, nach den gemessenen oder bewerteten Arbeitsgängen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>{time} at a pace of 100%.</source>
      <translation>{time} bei einem Leistungsgrad von 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The time that the task takes at a pace of 100%.</source>
      <translation>Die Zeit für den Arbeitsgang bei einem Leistungsgrad von 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>About {time}: from the measured times, allowing for each person's pace.</source>
      <translation>Etwa {time}: aus den gemessenen Zeiten und dem Leistungsgrad jeder Person.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{worker}" cannot do "{task}".</source>
      <translation>"{worker}" kann "{task}" nicht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{task}" needs a standard time, or one measured time.</source>
      <translation>"{task}" braucht eine Vorgabezeit oder eine gemessene Zeit.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{worker}" takes {time} {unit} for "{task}".</source>
      <translation>"{worker}" braucht {time} {unit} für "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>An estimate, from the standard time and a pace of {pace}. Type over it.</source>
      <translation>Geschätzt aus der Vorgabezeit und einem Leistungsgrad von {pace}. Sie können es überschreiben.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The measured times of this job have corrected it.</source>
      <translation>Die gemessenen Zeiten dieses Produkts haben den Wert korrigiert.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The median of the recent stopwatch readings, last on {day}.</source>
      <translation>Der Median der jüngsten Messungen, zuletzt am {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/forms.py"></location>
      <source>{typed} does not fit here, so it is now {nearest}.</source>
      <translation>{typed} passt hier nicht, daher gilt jetzt {nearest}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/numbers.py"></location>
      <source>d MMM yyyy</source>
      <translation>d. MMM yyyy</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/numbers.py"></location>
      <source>d MMM</source>
      <translation>d. MMM</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/parameter_form.py"></location>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/parameter_form.py"></location>
      <source>no</source>
      <translation>nein</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures</source>
      <translation>Bilder</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures help people who cannot read to find their station and tasks on paper. Drop a picture on a name, paste one, or choose a file.</source>
      <translation>Bilder helfen Menschen, die nicht lesen können, ihre Station und ihre Arbeitsgänge auf dem Papier zu finden. Ziehen Sie ein Bild auf einen Namen, fügen Sie eines ein, oder wählen Sie eine Datei.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Workers</source>
      <translation>&amp;Beschäftigte</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Stations</source>
      <translation>&amp;Stationen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Remove</source>
      <translation>&amp;Entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Change pictures</source>
      <translation>Bilder ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>From a &amp;file…</source>
      <translation>Aus &amp;Datei…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures ({patterns})</source>
      <translation>Bilder ({patterns})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Choose a picture</source>
      <translation>Bild wählen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Symbol</source>
      <translation>Symbol</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Give &amp;everyone a symbol</source>
      <translation>&amp;Allen ein Symbol geben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Colour</source>
      <translation>Farbe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Give &amp;every station a sign</source>
      <translation>&amp;Jeder Station ein Zeichen geben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>That is not a picture. Copy a picture or its file first.</source>
      <translation>Das ist kein Bild. Kopieren Sie zuerst ein Bild oder seine Datei.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>It is not a JPEG, PNG, BMP, GIF, WebP or TIFF picture.</source>
      <translation>Es ist kein Bild im Format JPEG, PNG, BMP, GIF, WebP oder TIFF.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>The picture is damaged or incomplete.</source>
      <translation>Das Bild ist beschädigt oder unvollständig.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>The picture has {width} x {height} pixels; the limit is {limit} megapixels.</source>
      <translation>Das Bild hat {width} x {height} Pixel; erlaubt sind {limit} Megapixel.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/chart.py"></location>
      <source>Stations and their tasks</source>
      <translation>Stationen und ihre Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/chart.py"></location>
      <source>The move is cancelled.</source>
      <translation>Das Verschieben ist abgebrochen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Take "{worker}" out of the team</source>
      <translation>"{worker}" aus dem Team nehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Choose a station; those with a tick are allowed. Esc cancels.</source>
      <translation>Wählen Sie eine Station; die mit Haken sind erlaubt. Esc bricht ab.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>To swap instead of joining, hold Shift or press Down.</source>
      <translation>Zum Tauschen statt Dazukommen: Umschalt halten oder Pfeil ab drücken.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>This breaks a rule: {reason}</source>
      <translation>Das verletzt eine Regel: {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>{change}: cycle time {after} (now {before})</source>
      <translation>{change}: Taktzeit {after} (jetzt {before})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Swap "{first}" and "{second}"</source>
      <translation>"{first}" und "{second}" tauschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Move "{name}" to station {station}</source>
      <translation>"{name}" an Station {station} verschieben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>{mean} (up to {most})</source>
      <translation>{mean} (bis {most})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>Empty</source>
      <translation>Leer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>{time} each</source>
      <translation>{time} p. P.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Cycle time {time} before the line changed</source>
      <translation>Taktzeit {time} vor der Änderung der Linie</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Mean cycle time {time}, mixed: {mix}</source>
      <translation>Mittlere Taktzeit {time}, gemischt: {mix}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Cycle time {time} for {mix}</source>
      <translation>Taktzeit {time} für {mix}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{share} of units</source>
      <translation>{share} der Stücke</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>once per {count}</source>
      <translation>einmal je {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Station {station}, {worker}: together a unit every {load}, {idle} to spare</source>
      <translation>Station {station}, {worker}: zusammen ein Stück alle {load}, {idle} Reserve</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Station {station}, {worker}: {load} of work, {idle} idle</source>
      <translation>Station {station}, {worker}: {load} Arbeit, {idle} Leerlauf</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{worker} takes {load} for a unit</source>
      <translation>{worker} braucht {load} je Stück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>cannot do it</source>
      <translation>kann es nicht</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{time}, {how_often}: {mean} a unit on average</source>
      <translation>{time}, {how_often}: im Mittel {mean} je Stück</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Keep the assignments, take today's tasks, workers and times, and check them again</source>
      <translation>Die Zuordnung behalten, die heutigen Arbeitsgänge, Beschäftigten und Zeiten nehmen und neu prüfen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Update the plan</source>
      <translation>Plan aktualisieren</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Show all stations</source>
      <translation>Alle Stationen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Outdated. {reason}</source>
      <translation>Veraltet. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>{count} broken rule:</source>
      <translation>{count} verletzte Regel:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>{count} broken rules:</source>
      <translation>{count} verletzte Regeln:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag, or choose with the arrow keys and press Space to pick up and to drop. Right-click to set a rule.</source>
      <translation>Ziehen Sie, oder wählen Sie mit den Pfeiltasten; die Leertaste nimmt auf und legt ab. Ein Rechtsklick setzt eine Regel.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag a task to another station, or a person onto a station to join it.</source>
      <translation>Ziehen Sie Arbeitsgänge oder Personen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag a task to another station, or one worker onto another to swap them.</source>
      <translation>Ziehen Sie Arbeitsgänge, oder Personen zum Tauschen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Leave the Team</source>
      <translation>Team verlassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Remove Rule</source>
      <translation>Regel entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Rules</source>
      <translation>Regeln</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>&amp;Add</source>
      <translation>&amp;Hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>C&amp;hange…</source>
      <translation>Ä&amp;ndern…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Every plan keeps to these rules.</source>
      <translation>Jeder Plan hält diese Regeln ein.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>There are no rules yet. Choose Add to set one.</source>
      <translation>Es gibt noch keine Regeln. Wählen Sie Hinzufügen, um eine zu setzen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Enter tasks and workers first, then set rules for them.</source>
      <translation>Geben Sie zuerst Arbeitsgänge und Beschäftigte ein, dann die Regeln dafür.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Change rule</source>
      <translation>Regel ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Add rule</source>
      <translation>Regel hinzufügen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Remove rule</source>
      <translation>Regel entfernen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Other work comes &amp;between: stop after each task</source>
      <translation>Andere Arbeit da&amp;zwischen: nach jedem Arbeitsgang anhalten</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>No task chosen</source>
      <translation>Kein Arbeitsgang gewählt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tick the tasks that this person does in a cycle.</source>
      <translation>Kreuzen Sie an, was diese Person in einem Durchgang macht.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tap Space as this task ends.</source>
      <translation>Drücken Sie die Leertaste, wenn dieser Arbeitsgang endet.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tap Space as this task begins.</source>
      <translation>Drücken Sie die Leertaste, wenn dieser Arbeitsgang beginnt.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Task Done (Space)</source>
      <translation>Fertig (Leertaste)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Start (Space)</source>
      <translation>Start (Leertaste)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Stopwatch</source>
      <translation>Stoppuhr</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Strike Out</source>
      <translation>Streichen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Forget the Accepted Readings</source>
      <translation>Übernommene Messungen &amp;löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Take readings</source>
      <translation>Zeiten messen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Accept readings</source>
      <translation>Messungen übernehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Discard the New Readings</source>
      <translation>Neue Messungen &amp;verwerfen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>The readings wait here until you accept or discard them.</source>
      <translation>Die Messungen warten hier, bis Sie sie übernehmen oder verwerfen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Person</source>
      <translation>&amp;Person</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Readings from paper can be typed in.</source>
      <translation>Messungen vom Papier lassen sich eintippen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{task} (cannot)</source>
      <translation>{task} (kann nicht)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Tasks to time</source>
      <translation>Zu messende Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{name}: {count} to time</source>
      <translation>{name}: {count} zu messen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept {count} Reading</source>
      <translation>{count} Messung ü&amp;bernehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept {count} Readings</source>
      <translation>{count} Messungen ü&amp;bernehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept</source>
      <translation>Ü&amp;bernehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{worker}, {task}: {time}, where about {usual} was expected</source>
      <translation>{worker}, {task}: {time}, erwartet war etwa {usual}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{count} reading looks odd.</source>
      <translation>{count} Messung fällt auf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{count} readings look odd.</source>
      <translation>{count} Messungen fallen auf.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Leave Out</source>
      <translation>Auslassen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Accept All</source>
      <translation>Alle übernehmen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Discard readings</source>
      <translation>Messungen verwerfen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Forget readings</source>
      <translation>Messungen löschen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>An error in these would change the output most. Time them, then plan again.</source>
      <translation>Ein Fehler bei diesen Zeiten ändert die Ausbringung am meisten. Messen Sie sie, und planen Sie dann neu.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>What to Time Next…</source>
      <translation>Nächste Messungen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>Readings</source>
      <translation>Messungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>In use</source>
      <translation>Bisher</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>New time</source>
      <translation>Neue Zeit</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>The median of the recent readings</source>
      <translation>Der Median der jüngsten Messungen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>{time}, struck out</source>
      <translation>{time}, gestrichen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/task_checklist.py"></location>
      <source>Type a few letters, then Enter</source>
      <translation>Einige Buchstaben, dann Enter</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/task_checklist.py"></location>
      <source>Find a task</source>
      <translation>Arbeitsgang suchen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>The working day</source>
      <translation>Der Arbeitstag</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Work begins</source>
      <translation>Arbeitsbeginn</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Work ends</source>
      <translation>Arbeitsende</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Break {number}</source>
      <translation>Pause {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Allowance for "{job}"</source>
      <translation>Zuschlag für "{job}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A new task takes longer by</source>
      <translation>Neuer Arbeitsgang dauert länger um</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>On a person's first day at it.</source>
      <translation>Am ersten Tag einer Person daran.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Days until that has faded</source>
      <translation>Tage bis zur Einarbeitung</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Days of practice at that task.</source>
      <translation>Übungstage an diesem Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Added to times, for rests and delays.</source>
      <translation>Kommt zu den Zeiten hinzu, für Erholung und Störungen.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A day's output and all dates follow from these hours. Please check them.</source>
      <translation>Die Ausbringung eines Tages und alle Liefertermine folgen aus diesen Stunden. Bitte prüfen Sie sie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>What the forecast assumes</source>
      <translation>Annahmen der Prognose</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A measured time counts as it is, however new the task.</source>
      <translation>Eine gemessene Zeit gilt unverändert, auch bei einem neuen Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Change the working day</source>
      <translation>Arbeitstag ändern</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>{name} begins</source>
      <translation>{name} beginnt</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>from</source>
      <translation>ab</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>That is {hours} h {minutes} min of work.</source>
      <translation>Das sind {hours} Std. {minutes} Min. Arbeit.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The cap on new tasks must be a whole number, 0 or more.</source>
      <translation>Die Grenze für neue Arbeitsgänge muss eine ganze Zahl ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There must be 1 to {limit} jobs.</source>
      <translation>Es muss 1 bis {limit} Produkte geben.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There must be 1 to {limit} periods.</source>
      <translation>Es muss 1 bis {limit} Abschnitte geben.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There can be at most {limit} orders.</source>
      <translation>Es kann höchstens {limit} Aufträge geben.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Two jobs are named "{name}".</source>
      <translation>Zwei Produkte heißen "{name}".</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The request names a worker or a job that does not exist.</source>
      <translation>Die Anfrage nennt eine Person oder ein Produkt, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Period "{period}" must last more than 0 and at most {limit} hours.</source>
      <translation>Abschnitt "{period}" muss mehr als 0 und höchstens {limit} Stunden dauern.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>In period "{period}", a part must be more than 0 and at most 1.</source>
      <translation>In Abschnitt "{period}" muss ein Anteil größer als 0 und höchstens 1 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>In period "{period}", a person or a line is tied or locked twice.</source>
      <translation>In Abschnitt "{period}" ist eine Person oder Linie doppelt gebunden oder fixiert.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Order {number} names a job that does not exist.</source>
      <translation>Auftrag {number} nennt ein Produkt, das es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The quantity of order {number} must be a whole number from 1 to {limit}.</source>
      <translation>Die Menge von Auftrag {number} muss eine ganze Zahl von 1 bis {limit} sein.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The periods and the priority of order {number} must be whole numbers.</source>
      <translation>Die Abschnitte und die Priorität von Auftrag {number} müssen ganze Zahlen sein.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Order {number} is due before it can start.</source>
      <translation>Auftrag {number} ist fällig, bevor er beginnen kann.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" has a worker who is not in the request.</source>
      <translation>Produkt "{job}" hat eine Person, die in der Anfrage fehlt.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The safe share, time unit or slowdown of job "{job}" is out of range.</source>
      <translation>Sicherer Anteil, Zeiteinheit oder Verlangsamung von Produkt "{job}" liegt außerhalb des erlaubten Bereichs.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" must say for each worker and task whether it is known.</source>
      <translation>Produkt "{job}" muss für jede Person und jeden Arbeitsgang angeben, ob er beherrscht wird.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" needs a learning value from 0 to 1 for each worker.</source>
      <translation>Produkt "{job}" braucht für jede Person einen Lernwert von 0 bis 1.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/results.py"></location>
      <source>Teaching "{task}" to "{worker}" would add about {units} units.</source>
      <translation>"{worker}" für "{task}" anzulernen, brächte etwa {units} Stück mehr.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Passes</source>
      <translation>Durchläufe</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>The most passes along the line, or 0 for no limit. With a limit the search uses one thread, so that a seed repeats exactly.</source>
      <translation>Die Höchstzahl an Durchläufen der Linie, oder 0 für keine Grenze. Mit einer Grenze nutzt die Suche einen Thread, damit ein Startwert genau dasselbe ergibt.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Nobody can do task {tasks} within a cycle time of {target}.</source>
      <translation>Niemand schafft Arbeitsgang {tasks} in einer Taktzeit von {target}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Gives a plan at once, improves it on every core and stops by itself when it has proved that no faster line exists. Use this unless you are comparing methods.</source>
      <translation>Liefert sofort einen Plan, verbessert ihn auf allen Kernen und endet von selbst, wenn bewiesen ist, dass es keine schnellere Linie gibt. Die richtige Wahl, außer zum Vergleichen von Verfahren.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>No plan reaches a cycle time of {target}, even with all {count} workers.</source>
      <translation>Kein Plan erreicht eine Taktzeit von {target}, auch nicht mit allen {count} Beschäftigten.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>No order of the workers along the line fits all of this.</source>
      <translation>Keine Reihenfolge der Beschäftigten an der Linie erfüllt all das.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>Only {workers} can do "{task}".</source>
      <translation>"{task}" geht nur mit {workers}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>"{before}" comes before "{after}".</source>
      <translation>"{before}" kommt vor "{after}".</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>Also involved: {tasks}.</source>
      <translation>Ebenfalls beteiligt: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>How many times to search the line. With 0, until the time limit or Stop.</source>
      <translation>Wie oft die Linie durchsucht wird. Bei 0 bis zur Zeitgrenze oder bis Stopp.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Beam width</source>
      <translation>Strahlbreite</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>The most partial lines to keep at each station.</source>
      <translation>Wie viele Teillinien an jeder Station höchstens behalten werden.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Extensions</source>
      <translation>Erweiterungen</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>How many times to fill a station for each partial line and worker.</source>
      <translation>Wie oft eine Station je Teillinie und Person gefüllt wird.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Iterated beam search</source>
      <translation>Iterierte Strahlsuche</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Grows many partial lines side by side, keeps the most promising, then aims faster. The strongest of the published methods on long lines.</source>
      <translation>Baut viele Teillinien nebeneinander auf, behält die aussichtsreichsten und zielt dann auf eine schnellere. Bei langen Linien das stärkste der veröffentlichten Verfahren.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many plans to sort into clusters. With 0, until the time limit or Stop.</source>
      <translation>Wie viele Pläne in Cluster sortiert werden. Bei 0 bis zur Zeitgrenze oder bis Stopp.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Clusters</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many groups of similar plans to keep.</source>
      <translation>Wie viele Gruppen ähnlicher Pläne behalten werden.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many plans must fall into a cluster before its centre is searched.</source>
      <translation>Wie viele Pläne in ein Cluster fallen müssen, bevor sein Zentrum durchsucht wird.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Failures</source>
      <translation>Fehlschläge</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many fruitless searches of a centre come before it is shaken up.</source>
      <translation>Nach wie vielen erfolglosen Suchen ein Zentrum durchmischt wird.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Clustering search</source>
      <translation>Clustersuche</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Wanders among plans, groups the similar ones, and digs deeper where they crowd together. Takes a few seconds, and does best from a good start.</source>
      <translation>Wandert zwischen Plänen, gruppiert die ähnlichen und sucht genauer, wo sie sich häufen. Dauert einige Sekunden und gelingt am besten mit einem guten Start.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, fastest times (MaxPW-)</source>
      <translation>Meiste Folgearbeit, schnellste Zeiten (MaxPW-)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, slowest times (MaxPW+)</source>
      <translation>Meiste Folgearbeit, langsamste Zeiten (MaxPW+)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, mean times (MaxPW)</source>
      <translation>Meiste Folgearbeit, mittlere Zeiten (MaxPW)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most followers (MaxF)</source>
      <translation>Meiste Nachfolger (MaxF)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most direct followers (MaxIF)</source>
      <translation>Meiste direkte Nachfolger (MaxIF)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, fastest times (MaxTime-)</source>
      <translation>Längster, schnellste Zeiten (MaxTime-)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, slowest times (MaxTime+)</source>
      <translation>Längster, langsamste Zeiten (MaxTime+)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, mean times (MaxTime)</source>
      <translation>Längster, mittlere Zeiten (MaxTime)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, fastest times (MinTime-)</source>
      <translation>Kürzester, schnellste Zeiten (MinTime-)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, slowest times (MinTime+)</source>
      <translation>Kürzester, langsamste Zeiten (MinTime+)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, mean times (MinTime)</source>
      <translation>Kürzester, mittlere Zeiten (MinTime)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Least time lost to the fastest worker (MinD)</source>
      <translation>Kleinster Rückstand zur schnellsten Person (MinD)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Least ratio to the fastest worker (MinR)</source>
      <translation>Kleinstes Verhältnis zur schnellsten Person (MinR)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most followers for its time (MaxFTime)</source>
      <translation>Meiste Nachfolger je Zeit (MaxFTime)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most direct followers for its time (MaxIFTime)</source>
      <translation>Meiste direkte Nachfolger je Zeit (MaxIFTime)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Fewest faster workers (MinRank)</source>
      <translation>Wenigste schnellere Personen (MinRank)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Generations</source>
      <translation>Generationen</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>The most to breed. With 0 the search runs until the time limit or Stop.</source>
      <translation>Wie viele höchstens erzeugt werden. Bei 0 läuft die Suche bis zur Zeitgrenze oder bis Stopp.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Patience</source>
      <translation>Geduld</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>End after this many generations without a faster line; after a quarter as many with under 50 tasks. 0 never ends early.</source>
      <translation>Nach so vielen Generationen ohne schnellere Linie enden; bei unter 50 Arbeitsgängen nach einem Viertel davon. Bei 0 nie vorzeitig.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Population</source>
      <translation>Population</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>How many plans a generation has.</source>
      <translation>Wie viele Pläne eine Generation hat.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Crossover</source>
      <translation>Kreuzung</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>The chance that a child takes a priority from its better parent.</source>
      <translation>Die Wahrscheinlichkeit, dass ein Kind eine Priorität vom besseren Elternteil erbt.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Genetic algorithm (HGA)</source>
      <translation>Genetischer Algorithmus (HGA)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Breeds a population of plans, passing on which worker should prefer which task. Takes some seconds, uses every core, and does well on long lines.</source>
      <translation>Züchtet eine Population von Plänen und vererbt, wer welchen Arbeitsgang bevorzugen soll. Dauert einige Sekunden, nutzt alle Kerne und ist gut bei langen Linien.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>How many plans to build. With 0 the search runs until the time limit or Stop.</source>
      <translation>Wie viele Pläne gebaut werden. Bei 0 läuft die Suche bis zur Zeitgrenze oder bis Stopp.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Candidate list</source>
      <translation>Kandidatenliste</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Each task is drawn from this many of the best, as a share of all tasks.</source>
      <translation>Jeder Arbeitsgang wird aus so vielen der besten gezogen, als Anteil aller Arbeitsgänge.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Randomised construction (GRASP)</source>
      <translation>Zufallskonstruktion (GRASP)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Builds thousands of plans with a dose of chance, tidies each and keeps the best. Uses every core and meets very varied plans.</source>
      <translation>Baut Tausende Pläne mit etwas Zufall, verfeinert jeden und behält den besten. Nutzt alle Kerne und trifft auf sehr verschiedene Pläne.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>The times have too many digits for CBC to prove this plan the best.</source>
      <translation>Die Zeiten haben zu viele Stellen, als dass CBC diesen Plan als optimal beweisen könnte.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>Exact model (CBC)</source>
      <translation>Exaktes Modell (CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>Hands the line to a general mathematical solver. Can prove the best plan of a small line, but is slow, and gains little on a large one.</source>
      <translation>Übergibt die Linie einem allgemeinen mathematischen Solver. Kann bei einer kleinen Linie den besten Plan beweisen, ist aber langsam und bringt bei einer großen wenig.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>A reserve is not one of the line's workers.</source>
      <translation>Eine Reserve gehört nicht zu den Beschäftigten der Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>{limit} workers do not reach the target, and a line cannot have more.</source>
      <translation>{limit} Beschäftigte erreichen das Ziel nicht, und mehr kann eine Linie nicht haben.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The most efficient crew size is defined for identical workers only.</source>
      <translation>Die Besetzung mit der besten Auslastung ist nur für gleich schnelle Beschäftigte definiert.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The most efficient crew size is defined for one person at each station.</source>
      <translation>Die Besetzung mit der besten Auslastung ist für eine Person je Station definiert.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The fewest stations must be from 1 to {most}.</source>
      <translation>Die Mindestzahl der Stationen muss zwischen 1 und {most} liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The target cycle time must be a number, 0 or more.</source>
      <translation>Die Ziel-Taktzeit muss eine Zahl ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Task rule</source>
      <translation>Regel für Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Which task a station takes next, of those that are ready and fit.</source>
      <translation>Welchen der bereiten und passenden Arbeitsgänge eine Station als nächsten nimmt.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Worker rule</source>
      <translation>Regel für Personen</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Which worker gets the station, once each has been tried at it.</source>
      <translation>Wer die Station bekommt, nachdem jede Person dort ausprobiert wurde.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Leaves the least work (MinRLB)</source>
      <translation>Lässt am wenigsten Arbeit übrig (MinRLB)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Takes the most tasks (MaxTasks)</source>
      <translation>Nimmt die meisten Arbeitsgänge (MaxTasks)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Leaves the most even work (MinBWA)</source>
      <translation>Lässt die gleichmäßigste Arbeit übrig (MinBWA)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Direction</source>
      <translation>Richtung</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>The end of the line at which building starts.</source>
      <translation>An welchem Ende der Linie der Aufbau beginnt.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>From the first station</source>
      <translation>Von der ersten Station</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>From the last station</source>
      <translation>Von der letzten Station</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Priority rule</source>
      <translation>Prioritätsregel</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Fills the stations one after another by a single rule of thumb. Instant, but rarely the fastest line.</source>
      <translation>Füllt die Stationen nacheinander nach einer einzigen Faustregel. Sofort fertig, aber selten die schnellste Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Best priority rule</source>
      <translation>Beste Prioritätsregel</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Tries all 96 rules of thumb and keeps the best plan. Very quick, and usually within a tenth or so of the fastest line.</source>
      <translation>Probiert alle 96 Faustregeln und behält den besten Plan. Sehr schnell, und meist höchstens etwa ein Zehntel von der schnellsten Linie entfernt.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No team can do task {tasks} within a cycle time of {target}.</source>
      <translation>Kein Team schafft Arbeitsgang {tasks} in einer Taktzeit von {target}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No plan keeps the rules with a station limit of {limit}.</source>
      <translation>Kein Plan hält die Regeln ein, wenn die Stationen auf {limit} begrenzt sind.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No plan keeps all the rules, even with shared stations.</source>
      <translation>Kein Plan hält alle Regeln ein, auch nicht mit geteilten Stationen.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>Shared stations</source>
      <translation>Geteilte Stationen</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>No plan was found before the search ended. One may still exist.</source>
      <translation>Bis zum Ende der Suche wurde kein Plan gefunden. Es kann trotzdem einen geben.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>"{method}" takes at most {limit} workers.</source>
      <translation>"{method}" nimmt höchstens {limit} Beschäftigte.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>No order of the workers lets every task be done in turn.</source>
      <translation>In keiner Reihenfolge der Beschäftigten lassen sich alle Arbeitsgänge nacheinander erledigen.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>A random plan</source>
      <translation>Ein zufälliger Plan</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>One priority rule (MaxPW-)</source>
      <translation>Eine Prioritätsregel (MaxPW-)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The best priority rule</source>
      <translation>Die beste Prioritätsregel</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The best rule, then a random restart</source>
      <translation>Die beste Regel, dann zufälliger Neustart</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>No plan</source>
      <translation>Kein Plan</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>Start from</source>
      <translation>Startplan</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The plan that the search begins with.</source>
      <translation>Der Plan, mit dem die Suche beginnt.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tasks out of order</source>
      <translation>Falsche Reihenfolge</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tasks a worker cannot do</source>
      <translation>Nicht ausführbare Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>No worker swap</source>
      <translation>Kein Personentausch</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Intensification</source>
      <translation>Intensivierung</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Diversification</source>
      <translation>Diversifizierung</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>How many moves to make. With 0 the search runs until the time limit or Stop.</source>
      <translation>Wie viele Züge gemacht werden. Bei 0 läuft die Suche bis zur Zeitgrenze oder bis Stopp.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Task tenure</source>
      <translation>Tabudauer, Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations for which a task may not move back, per task of the line.</source>
      <translation>Iterationen, in denen ein Arbeitsgang nicht zurück darf, je Arbeitsgang der Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Worker tenure</source>
      <translation>Tabudauer, Person</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations for which two workers may not swap again, per task of the line.</source>
      <translation>Iterationen, in denen zwei Personen nicht wieder tauschen dürfen, je Arbeitsgang der Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Restart</source>
      <translation>Neustart</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tabu search</source>
      <translation>Tabusuche</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Keeps moving tasks and swapping workers, and forbids undoing recent moves. Quick, good, and the best one to watch.</source>
      <translation>Verschiebt laufend Arbeitsgänge, tauscht Personen und verbietet, die letzten Züge zurückzunehmen. Schnell, gut und am besten zum Zuschauen.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations per phase</source>
      <translation>Iterationen je Phase</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>How often the search jumps, by turns to familiar and to unexplored plans.</source>
      <translation>Wie oft die Suche springt, abwechselnd zu vertrauten und zu unerforschten Plänen.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Extended tabu search</source>
      <translation>Erweiterte Tabusuche</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tabu search that polishes each new best plan and now and then jumps to another region. Slower than plain tabu search, and usually a little better.</source>
      <translation>Eine Tabusuche, die jeden neuen besten Plan verfeinert und ab und zu in eine andere Gegend springt. Langsamer als die einfache Tabusuche, und meist etwas besser.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The time limit must be more than 0 seconds.</source>
      <translation>Die Zeitgrenze muss größer als 0 Sekunden sein.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The seed must be a whole number from 0 to 2^63 - 1.</source>
      <translation>Der Startwert muss eine ganze Zahl von 0 bis 2^63 - 1 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The number of threads must be from 1 to {limit}.</source>
      <translation>Die Zahl der Threads muss zwischen 1 und {limit} liegen.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>yes or no</source>
      <translation>yes oder no</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>one of {choices}</source>
      <translation>eines von {choices}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>a whole number from {low} to {high}</source>
      <translation>eine ganze Zahl von {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>a number from {low} to {high}</source>
      <translation>eine Zahl von {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>The option {name} must be {expected}, not "{value}".</source>
      <translation>Die Option {name} muss {expected} sein, nicht "{value}".</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>This method has no option "{name}". Its options: {known}.</source>
      <translation>Dieses Verfahren hat keine Option "{name}". Seine Optionen: {known}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>none</source>
      <translation>keine</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>There is no method "{name}". The methods: {known}.</source>
      <translation>Es gibt kein Verfahren "{name}". Die Verfahren: {known}.</translation>
    </message>
    <message>
      <location filename="../../solver/forecast/choosing.py"></location>
      <source>The estimates reach the target, but the low end of their range does not. Time some tasks to narrow the range, or ease the target.</source>
      <translation>Die Schätzungen erreichen das Ziel, der untere Wert ihrer Spanne aber nicht. Messen Sie einige Arbeitsgänge, um die Spanne zu verengen, oder lockern Sie das Ziel.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Unicode (UTF-8)</source>
      <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (Windows)</source>
      <translation>Westeuropäisch (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (DOS)</source>
      <translation>Westeuropäisch (DOS)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (Mac)</source>
      <translation>Westeuropäisch (Mac)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Central European (Windows)</source>
      <translation>Mitteleuropäisch (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Cyrillic (Windows)</source>
      <translation>Kyrillisch (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Greek (Windows)</source>
      <translation>Griechisch (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Turkish (Windows)</source>
      <translation>Türkisch (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Japanese (Windows)</source>
      <translation>Japanisch (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Simplified Chinese (Windows)</source>
      <translation>Vereinfachtes Chinesisch (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>Die Datei ist größer als die erlaubten {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is neither a workbook nor text in Unicode or Western European.</source>
      <translation>Die Datei ist weder eine Arbeitsmappe noch Text in Unicode oder Westeuropäisch.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is neither text nor an xlsx, xls or ods workbook.</source>
      <translation>Die Datei ist weder Text noch eine Arbeitsmappe im Format xlsx, xls oder ods.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Line {number}: the text is not in the encoding {encoding}.</source>
      <translation>Zeile {number}: Der Text hat nicht den Zeichensatz {encoding}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>There is no encoding {name}.</source>
      <translation>Es gibt keinen Zeichensatz {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is empty.</source>
      <translation>Die Datei ist leer.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is a web page or XML, whatever its name says. Open it in your spreadsheet program, and save it as xlsx or CSV.</source>
      <translation>Die Datei ist trotz ihres Namens eine Webseite oder XML. Öffnen Sie sie in Ihrer Tabellenkalkulation, und speichern Sie sie als xlsx oder CSV.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is not a spreadsheet, benchmark text, .IN2 or .alb file.</source>
      <translation>Die Datei ist keine Tabelle, kein Benchmark-Text und keine .IN2- oder .alb-Datei.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The line has its own {count} workers, so their number cannot be chosen.</source>
      <translation>Die Linie hat ihre eigenen {count} Beschäftigten, daher lässt sich deren Zahl nicht wählen.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>Line {number}: {fault}.</source>
      <translation>Zeile {number}: {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>expected {expected}, but found {text}</source>
      <translation>erwartet: {expected}; gefunden: {text}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>expected {workers} times, one for each worker, but found {count}</source>
      <translation>erwartet wurden {workers} Zeiten, eine je Person, gefunden aber {count}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>a whole number above 0</source>
      <translation>eine ganze Zahl über 0</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>{text} is not a time</source>
      <translation>{text} ist keine Zeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the numbers of two tasks</source>
      <translation>die Nummern zweier Arbeitsgänge</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>there is no task {task}; the tasks are 1 to {count}</source>
      <translation>es gibt keinen Arbeitsgang {task}; die Arbeitsgänge sind 1 bis {count}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The file announces {count} tasks, but has times for {found}.</source>
      <translation>Die Datei kündigt {count} Arbeitsgänge an, hat aber Zeiten für {found}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The workers of this line are identical: say how many there are.</source>
      <translation>Die Beschäftigten dieser Linie sind gleich schnell: Geben Sie an, wie viele es sind.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The section {name} is missing.</source>
      <translation>Der Abschnitt {name} fehlt.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the section {name} is not supported</source>
      <translation>der Abschnitt {name} wird nicht unterstützt</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the next section</source>
      <translation>der nächste Abschnitt</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>a task number and its time</source>
      <translation>die Nummer eines Arbeitsgangs und seine Zeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>task {task} already has a time</source>
      <translation>Arbeitsgang {task} hat schon eine Zeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Standard: {names}</source>
      <translation>Vorgabe: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Sum: {names}</source>
      <translation>Summe: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Readings: {names}</source>
      <translation>Messungen: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Workers: {names}</source>
      <translation>Beschäftigte: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Leave Out: {names}</source>
      <translation>Auslassen: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>each of the sheets {names} could be the line</source>
      <translation>jedes der Blätter {names} könnte die Linie sein</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>an earlier task is repeated, perhaps for another person or share: {rows}</source>
      <translation>ein früherer Arbeitsgang wiederholt sich, vielleicht für eine andere Person oder einen Anteil: {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>it is not clear whether these are tasks: {rows}</source>
      <translation>es ist unklar, ob dies Arbeitsgänge sind: {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Keep</source>
      <translation>Behalten</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>the sheet's total is {text}, but {names} adds up to {total}</source>
      <translation>die Summe im Blatt ist {text}, aber {names} ergibt {total}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Disregard the Total</source>
      <translation>Summe ignorieren</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>The table has no headings.</source>
      <translation>Die Tabelle hat keine Überschriften.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Left out: {names}.</source>
      <translation>Ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Above the headings, left out: {rows}.</source>
      <translation>Über den Überschriften, ausgelassen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden in the file, and read as tasks: {rows}.</source>
      <translation>In der Datei ausgeblendet und als Arbeitsgänge gelesen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden in the file, and read: {names}.</source>
      <translation>In der Datei ausgeblendet und gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Taken for predecessors, by what they hold: {names}.</source>
      <translation>Dem Inhalt nach als Vorgänger gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Taken for successors, by what they hold: {names}.</source>
      <translation>Dem Inhalt nach als Nachfolger gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>No column of predecessors was found.</source>
      <translation>Es wurde keine Spalte mit Vorgängern gefunden.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>times from column {name}</source>
      <translation>Zeiten aus Spalte {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>times from {names}</source>
      <translation>Zeiten aus {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>column {name}</source>
      <translation>Spalte {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>rows {name}</source>
      <translation>Zeilen {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>row {name}</source>
      <translation>Zeile {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Sheets that were not read: {names}.</source>
      <translation>Nicht gelesene Blätter: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden sheets were skipped: {names}.</source>
      <translation>Ausgeblendete Blätter wurden übersprungen: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>variants {names}</source>
      <translation>Varianten {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>no workers' columns</source>
      <translation>keine Spalten für Beschäftigte</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>{name} cannot do {entries}, which is no task here and which none needs.</source>
      <translation>{name} kann {entries} nicht, aber das ist hier kein Arbeitsgang, und keiner erfordert es.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>{name} must not work with {entries}, who is not on the list.</source>
      <translation>{name} darf nicht mit {entries} arbeiten, aber diese Person steht nicht in der Liste.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>The note on {name} is not taken as a limit: {entries}.</source>
      <translation>Die Notiz zu {name} gilt nicht als Einschränkung: {entries}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/__init__.py"></location>
      <source>Cell {cell} is past the end of the sheet.</source>
      <translation>Zelle {cell} liegt hinter dem Ende des Blatts.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>There Are None</source>
      <translation>Es gibt keine</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Point: 1.5</source>
      <translation>Punkt: 1.5</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Comma: 1,5</source>
      <translation>Komma: 1,5</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>1 min 30 s</source>
      <translation>1 Min. 30 s</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>1 h 30 min</source>
      <translation>1 Std. 30 Min.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Percentages</source>
      <translation>Prozentwerte</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Marks for "can"</source>
      <translation>Zeichen für "kann"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Count Once</source>
      <translation>Einmal zählen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Count Each</source>
      <translation>Jede zählen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Cannot Do</source>
      <translation>Kann nicht</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Can Do</source>
      <translation>Kann</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Sheet "{sheet}", cell {cell} (row {row}): {fault}.</source>
      <translation>Blatt "{sheet}", Zelle {cell} (Zeile {row}): {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Cell {cell} (row {row}): {fault}.</source>
      <translation>Zelle {cell} (Zeile {row}): {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{name} could be more than one task</source>
      <translation>{name} könnte mehr als ein Arbeitsgang sein</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>there is no task {name}</source>
      <translation>es gibt keinen Arbeitsgang {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} can be read as different lists of tasks; put each name in quotation marks</source>
      <translation>{text} lässt sich als verschiedene Listen von Arbeitsgängen lesen; setzen Sie jeden Namen in Anführungszeichen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>numbers like {text} were read as lists of two tasks</source>
      <translation>Zahlen wie {text} wurden als Listen aus zwei Arbeitsgängen gelesen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} is a list that became a number; write it as {one} or {other}</source>
      <translation>{text} ist eine Liste, die zur Zahl wurde; schreiben Sie {one} oder {other}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} was taken to mean "none"</source>
      <translation>{text} wurde als "keine" gelesen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/shapes.py"></location>
      <source>the day or the month could be first; write dates as 2027-03-31</source>
      <translation>Tag oder Monat könnte vorn stehen; schreiben Sie ein Datum als 2027-03-31</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>the formula has no saved value; open the file in a spreadsheet and save it</source>
      <translation>die Formel hat keinen gespeicherten Wert; öffnen und speichern Sie die Datei in einer Tabellenkalkulation</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} could be a decimal or a number of thousands; choose the decimal mark</source>
      <translation>{text} könnte eine Dezimalzahl oder eine Tausenderzahl sein; wählen Sie das Dezimalzeichen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is stored as hours and minutes, but may mean minutes and seconds</source>
      <translation>{text} ist als Stunden und Minuten gespeichert, meint aber vielleicht Minuten und Sekunden</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is a date, not a time</source>
      <translation>{text} ist ein Datum, keine Zeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is not a time; write a number, mm:ss, or x for "cannot"</source>
      <translation>{text} ist keine Zeit; schreiben Sie eine Zahl, mm:ss oder x für "kann nicht"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/columns.py"></location>
      <source>it is not clear whether {columns} lists predecessors</source>
      <translation>es ist unklar, ob in {columns} Vorgänger stehen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Totals were left out: {rows}.</source>
      <translation>Summen wurden ausgelassen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>What does not belong to the table was left out: {rows}.</source>
      <translation>Was nicht zur Tabelle gehört, wurde ausgelassen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Left out as you chose: {rows}.</source>
      <translation>Auf Ihren Wunsch ausgelassen: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Rows that repeat a task were counted once: {rows}.</source>
      <translation>Zeilen, die einen Arbeitsgang wiederholen, wurden einmal gezählt: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear which of {columns} is the standard time</source>
      <translation>es ist unklar, was von {columns} die Vorgabezeit ist</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear whether there are workers' times in {columns}</source>
      <translation>es ist unklar, ob in {columns} Zeiten von Beschäftigten stehen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear whether {columns} are workers or readings of one time</source>
      <translation>es ist unklar, ob {columns} Beschäftigte oder Messungen einer Zeit sind</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Worker {letter}</source>
      <translation>Person {letter}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Paces</source>
      <translation>Leistungsgrade</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Skills</source>
      <translation>Fähigkeiten</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Superseded</source>
      <translation>Überholt</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/__init__.py"></location>
      <source>The file is damaged, or is not an xlsx, xls or ods workbook.</source>
      <translation>Die Datei ist beschädigt oder keine Arbeitsmappe im Format xlsx, xls oder ods.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/archive.py"></location>
      <source>Unzipped, the file is larger than the limit of {limit} MB.</source>
      <translation>Entpackt ist die Datei größer als die erlaubten {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/delimited.py"></location>
      <source>Row {row}: a quotation mark is never closed, or a cell is far too long.</source>
      <translation>Zeile {row}: Ein Anführungszeichen wird nie geschlossen, oder eine Zelle ist viel zu lang.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/xls.py"></location>
      <source>The workbook has a password or is damaged. Save it as plain xlsx or CSV.</source>
      <translation>Die Arbeitsmappe hat ein Kennwort oder ist beschädigt. Speichern Sie sie als einfaches xlsx oder CSV.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The text was read as Western European. Check the accents.</source>
      <translation>Der Text wurde als Westeuropäisch gelesen. Prüfen Sie die Umlaute.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The sheet is empty.</source>
      <translation>Das Blatt ist leer.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The row of headings is past the end of the sheet.</source>
      <translation>Die Kopfzeile liegt hinter dem Ende des Blatts.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>no row of headings was found, such as "Task, Predecessors, Ana, Ben"</source>
      <translation>es wurde keine Kopfzeile gefunden, wie "Arbeitsgang, Vorgänger, Person A, Person B"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>No column of tasks or times was found.</source>
      <translation>Es wurde keine Spalte mit Arbeitsgängen oder Zeiten gefunden.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/limits.py"></location>
      <source>The file has more than {count} million cells, or too many sheets. Copy the sheets that you need into a new workbook.</source>
      <translation>Die Datei hat mehr als {count} Millionen Zellen oder zu viele Blätter. Kopieren Sie die nötigen Blätter in eine neue Arbeitsmappe.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/limits.py"></location>
      <source>The sheet is too large: the limits are {tasks} tasks and {workers} workers. Copy the table alone into a new file.</source>
      <translation>Das Blatt ist zu groß: Erlaubt sind {tasks} Arbeitsgänge und {workers} Beschäftigte. Kopieren Sie nur die Tabelle in eine neue Datei.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Task number</source>
      <translation>Arbeitsgang-Nr.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Successors</source>
      <translation>Nachfolger</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Precedence matrix</source>
      <translation>Vorrangmatrix</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Reading of the standard</source>
      <translation>Messung der Vorgabezeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Part of the standard</source>
      <translation>Teil der Vorgabezeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Left out</source>
      <translation>Ausgelassen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Not sure</source>
      <translation>Unklar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>No precedences, people, skill matrix or stopwatch log of these tasks was found. Give the columns headings such as "From, To" or "Worker, Pace".</source>
      <translation>Zu diesen Arbeitsgängen wurden weder Vorrangbeziehungen noch Personen, eine Qualifikationsmatrix oder ein Messprotokoll gefunden. Geben Sie den Spalten Überschriften wie "Von, Nach" oder "Person, Leistungsgrad".</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>the tasks have no numbers, so they were counted in their order</source>
      <translation>die Arbeitsgänge haben keine Nummern, daher wurden sie der Reihe nach gezählt</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>it is not clear whether this table is about the people of this line</source>
      <translation>es ist unklar, ob diese Tabelle die Personen dieser Linie betrifft</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>it is not clear whether this table lists precedences of these tasks</source>
      <translation>es ist unklar, ob diese Tabelle Vorrangbeziehungen dieser Arbeitsgänge enthält</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>Read It</source>
      <translation>Lesen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the worker {name} is also in cell {cell}</source>
      <translation>die Person {name} steht auch in Zelle {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>cell {cell} says something else about the same worker and task</source>
      <translation>Zelle {cell} sagt etwas anderes über dieselbe Person und denselben Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the dates were left out, since the day or the month could be first</source>
      <translation>die Datumsangaben wurden ausgelassen, weil Tag oder Monat vorn stehen könnte</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>These have a time, but "cannot" holds: {names}.</source>
      <translation>Diese haben eine Zeit, aber es gilt "kann nicht": {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>No pace is given for {names}: their readings or the standards hold.</source>
      <translation>Für {names} ist kein Leistungsgrad angegeben: Es gelten die Messungen oder die Vorgabezeiten.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>The skill matrix lacks {names}: only people with a pace can do these.</source>
      <translation>In der Qualifikationsmatrix fehlt {names}: Das können nur Personen mit Leistungsgrad.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>{name} may list what people cannot do, or what they can do</source>
      <translation>{name} nennt vielleicht, was Personen nicht können, oder was sie können</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>this empty cell could mean "cannot", or a time to be estimated</source>
      <translation>diese leere Zelle könnte "kann nicht" heißen, oder eine zu schätzende Zeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>empty cells like this one mean "cannot"</source>
      <translation>leere Zellen wie diese heißen "kann nicht"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>empty cells like this one were estimated from the worker's pace</source>
      <translation>leere Zellen wie diese wurden aus dem Leistungsgrad der Person geschätzt</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>"x" could mean "can" or "cannot"</source>
      <translation>"x" könnte "kann" oder "kann nicht" heißen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>{text} could be a time or a percentage of the standard output</source>
      <translation>{text} könnte eine Zeit oder ein Prozentwert der Vorgabe sein</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>these times are far from the standard; add their unit, as in "Time (s)"</source>
      <translation>diese Zeiten liegen weit von der Vorgabezeit; ergänzen Sie die Einheit, wie in "Zeit (s)"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>there is no worker {name}</source>
      <translation>es gibt keine Person {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the worker has no name</source>
      <translation>die Person hat keinen Namen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>Precedences were read from {place}.</source>
      <translation>Vorrangbeziehungen wurden aus {place} gelesen.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>A matrix of precedences was read from {place}.</source>
      <translation>Eine Vorrangmatrix wurde aus {place} gelesen.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>People were read from {place}.</source>
      <translation>Personen wurden aus {place} gelesen.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>A skill matrix was read from {place}.</source>
      <translation>Eine Qualifikationsmatrix wurde aus {place} gelesen.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>Stopwatch readings were read from {place}.</source>
      <translation>Messungen wurden aus {place} gelesen.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>the task has no name</source>
      <translation>der Arbeitsgang hat keinen Namen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>{text} is not a pair of known tasks, such as 1;2</source>
      <translation>{text} ist kein Paar bekannter Arbeitsgänge, wie 1;2</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>{text} is neither 0 nor 1</source>
      <translation>{text} ist weder 0 noch 1</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} has no worker's name in cell {cell}</source>
      <translation>zu {text} fehlt der Name einer Person in Zelle {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>No column names the tasks, so they were numbered.</source>
      <translation>Keine Spalte benennt die Arbeitsgänge, daher wurden sie nummeriert.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>Row {name}</source>
      <translation>Zeile {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the task {name} is also in cell {cell}</source>
      <translation>der Arbeitsgang {name} steht auch in Zelle {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>tasks with the same wording stay different tasks, like {name}</source>
      <translation>gleichlautende Arbeitsgänge bleiben verschiedene Arbeitsgänge, wie {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the variant {name} is also in cell {cell}</source>
      <translation>die Variante {name} steht auch in Zelle {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} is not a mark; write x where the variant has the task</source>
      <translation>{text} ist keine Markierung; schreiben Sie x, wo die Variante den Arbeitsgang hat</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} is not a whole number of units, such as 20</source>
      <translation>{text} ist keine ganze Stückzahl wie 20</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the tasks have no numbers, so 1 was taken to be the first task</source>
      <translation>die Arbeitsgänge haben keine Nummern, daher gilt 1 als der erste Arbeitsgang</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{name} was left out, since it does not read as times like the workers'</source>
      <translation>{name} wurde ausgelassen, weil es sich nicht wie die Zeiten der Beschäftigten liest</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the task has no standard time</source>
      <translation>der Arbeitsgang hat keine Vorgabezeit</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>times like this one were rounded to {limit} decimal places</source>
      <translation>Zeiten wie diese wurden auf {limit} Nachkommastellen gerundet</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} was read as minutes and seconds, like the other times</source>
      <translation>{text} wurde als Minuten und Sekunden gelesen, wie die anderen Zeiten</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} has no unit, while other cells have different ones</source>
      <translation>{text} hat keine Einheit, andere Zellen haben aber verschiedene</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>numbers without a unit, like this one, were read in {unit}</source>
      <translation>Zahlen ohne Einheit, wie diese, wurden in {unit} gelesen</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} is not a pace; write a percentage of the standard output, like 80%</source>
      <translation>{text} ist kein Leistungsgrad; schreiben Sie einen Prozentwert der Vorgabe, wie 80%</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/links.py"></location>
      <source>this mark was read as "{before}" before "{after}", and the others alike</source>
      <translation>diese Markierung wurde als "{before}" vor "{after}" gelesen, und die anderen ebenso</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/links.py"></location>
      <source>the precedences form a cycle: {path}</source>
      <translation>die Vorrangbeziehungen bilden einen Kreis: {path}</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver had not started after {seconds} s. The best plan so far is kept.</source>
      <translation>Der CBC-Solver war nach {seconds} s noch nicht gestartet. Der bisher beste Plan bleibt.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver overran its time. The best plan so far is kept.</source>
      <translation>Der CBC-Solver hat seine Zeit überschritten. Der bisher beste Plan bleibt.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver could not run ({reason}). The best plan so far is kept.</source>
      <translation>Der CBC-Solver konnte nicht laufen ({reason}). Der bisher beste Plan bleibt.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver stopped unexpectedly. The best plan so far is kept.</source>
      <translation>Der CBC-Solver endete unerwartet. Der bisher beste Plan bleibt.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/program.py"></location>
      <source>The model is too large for the CBC solver. The best plan so far is kept.</source>
      <translation>Das Modell ist zu groß für den CBC-Solver. Der bisher beste Plan bleibt.</translation>
    </message>
    <message>
      <location filename="../../solver/model/estimates.py"></location>
      <source>a pace of {pace}% is not possible; paces are from {low}% to {high}%</source>
      <translation>ein Leistungsgrad von {pace}% ist nicht möglich; er liegt zwischen {low}% und {high}%</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The line has {count} tasks; the limit is {limit}.</source>
      <translation>Die Linie hat {count} Arbeitsgänge; erlaubt sind {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The line has {count} workers; the limit is {limit}.</source>
      <translation>Die Linie hat {count} Beschäftigte; erlaubt sind {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Task "{task}" has {count} times, but there are {workers} workers.</source>
      <translation>Arbeitsgang "{task}" hat {count} Zeiten, aber es gibt {workers} Beschäftigte.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The time table needs one time for each worker and task.</source>
      <translation>Die Zeitentabelle braucht eine Zeit je Person und Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Times have 0 to {limit} decimals.</source>
      <translation>Zeiten haben 0 bis {limit} Nachkommastellen.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The precedence {before} → {after} names a task that does not exist.</source>
      <translation>Die Vorrangbeziehung {before} → {after} nennt einen Arbeitsgang, den es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The precedences form a cycle: {path}.</source>
      <translation>Die Vorrangbeziehungen bilden einen Kreis: {path}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>A rule about two people names "{worker}" twice.</source>
      <translation>Eine Regel über zwei Personen nennt "{worker}" doppelt.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>A line needs at least one station.</source>
      <translation>Eine Linie braucht mindestens eine Station.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Times are whole ticks here. Give times with decimals to Instance.from_rows.</source>
      <translation>Zeiten sind hier ganze Ticks. Übergeben Sie Zeiten mit Nachkommastellen an Instance.from_rows.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>Period "{period}" names a worker who does not exist.</source>
      <translation>Abschnitt "{period}" nennt eine Person, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The base cycle time of period "{period}" is negative.</source>
      <translation>Die Basistaktzeit von Abschnitt "{period}" ist negativ.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The base cycle time of period "{period}" must be in whole ticks.</source>
      <translation>Die Basistaktzeit von Abschnitt "{period}" muss in ganzen Ticks angegeben sein.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The cap on the cycle time of period "{period}" must be in whole ticks.</source>
      <translation>Die Grenze der Taktzeit von Abschnitt "{period}" muss in ganzen Ticks angegeben sein.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The cap on learners in period "{period}" must be a whole number, 0 or more.</source>
      <translation>Die Grenze für Lernende in Abschnitt "{period}" muss eine ganze Zahl ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The length of period "{period}" must be from 0.01 to {limit}, in hundredths.</source>
      <translation>Die Länge von Abschnitt "{period}" muss zwischen 0.01 und {limit} liegen, in Hundertsteln.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The plan of period "{period}" belongs to another line.</source>
      <translation>Der Plan von Abschnitt "{period}" gehört zu einer anderen Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The locked plan of period "{period}" gives someone a task they cannot do.</source>
      <translation>Der fixierte Plan von Abschnitt "{period}" gibt einer Person einen Arbeitsgang, den sie nicht kann.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A rotation needs at least one period.</source>
      <translation>Eine Rotation braucht mindestens einen Abschnitt.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The rotation has {count} periods; the limit is {limit}.</source>
      <translation>Die Rotation hat {count} Abschnitte; erlaubt sind {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Each pair of worker and task needs a whole value from 0 to {limit}.</source>
      <translation>Jedes Paar aus Person und Arbeitsgang braucht einen ganzen Wert von 0 bis {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Practice is a whole number of periods for each worker and task.</source>
      <translation>Die Übung ist eine ganze Zahl von Abschnitten je Person und Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The tolerance must be from 1 to {limit}, not {value}: 1.10 allows 10% more.</source>
      <translation>Die Toleranz muss zwischen 1 und {limit} liegen, nicht bei {value}: 1.10 erlaubt 10% mehr.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A rule names a task or worker that does not exist.</source>
      <translation>Eine Regel nennt einen Arbeitsgang oder eine Person, die es nicht gibt.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The cap on "{task}" must allow at least one period.</source>
      <translation>Die Grenze für "{task}" muss mindestens einen Abschnitt erlauben.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A person's cap on a task must be a whole number, 0 or more.</source>
      <translation>Die Grenze einer Person für einen Arbeitsgang muss eine ganze Zahl ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The cap on moves must be a whole number, 0 or more.</source>
      <translation>Die Grenze für Umzüge muss eine ganze Zahl ab 0 sein.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Learning a task takes 1 to {limit} periods.</source>
      <translation>Einen Arbeitsgang zu lernen dauert 1 bis {limit} Abschnitte.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A floor has 1 to {limit} stations.</source>
      <translation>Ein Arbeitsraum hat 1 bis {limit} Stationen.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The fixed layout belongs to another line.</source>
      <translation>Die feste Aufteilung gehört zu einer anderen Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The layout of the period before belongs to another line.</source>
      <translation>Die Aufteilung des vorigen Abschnitts gehört zu einer anderen Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is not a number</source>
      <translation>die Zeit {time} ist keine Zahl</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is negative</source>
      <translation>die Zeit {time} ist negativ</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is over the limit of {limit}</source>
      <translation>die Zeit {time} liegt über der Grenze von {limit}</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} has more than {limit} decimal places</source>
      <translation>die Zeit {time} hat mehr als {limit} Nachkommastellen</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>At best speed: {fault}</source>
      <translation>Bei bestem Tempo: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>No rotation keeps every rule within the tolerance.</source>
      <translation>Keine Rotation hält innerhalb der Toleranz alle Regeln ein.</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>No rotation was found in time; one may still exist.</source>
      <translation>In der Zeit wurde keine Rotation gefunden; es kann trotzdem eine geben.</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>Nobody changes tasks under these limits.</source>
      <translation>Bei diesen Grenzen wechselt niemand den Arbeitsgang.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Adding variety</source>
      <translation>Abwechslung erhöhen</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Sparing moves</source>
      <translation>Umzüge einsparen</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Steps</source>
      <translation>Schritte</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>The most steps, or 0 for no limit. With a limit the search uses one thread, so that a seed repeats exactly from the same base plans.</source>
      <translation>Die Höchstzahl an Schritten, oder 0 für keine Grenze. Mit einer Grenze nutzt die Suche einen Thread, damit ein Startwert bei gleichen Basisplänen genau dasselbe ergibt.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Gives each person as many different tasks as the allowed slowdown permits, and honours every rule. Use this unless you are comparing methods.</source>
      <translation>Gibt jeder Person so viele verschiedene Arbeitsgänge, wie die erlaubte Verlangsamung zulässt, und hält jede Regel ein. Die richtige Wahl, außer zum Vergleichen von Verfahren.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>All of this is needed:</source>
      <translation>All das ist nötig:</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>Any one of these would help:</source>
      <translation>Eines davon würde helfen:</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>Allow a slowdown of {percent}%.</source>
      <translation>Erlauben Sie eine Verlangsamung von {percent}%.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The cap on the cycle time is out of reach. {cause}</source>
      <translation>Die Grenze der Taktzeit ist unerreichbar. {cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The base cycle time is out of reach. {cause}</source>
      <translation>Die Basistaktzeit ist unerreichbar. {cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>No plan with a cycle time of {cycle} or less was found before the search ended. Allow more time, or give a longer base cycle time.</source>
      <translation>Bis zum Ende der Suche wurde kein Plan mit einer Taktzeit von höchstens {cycle} gefunden. Erlauben Sie mehr Zeit, oder geben Sie eine längere Basistaktzeit an.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The budget rests on the base cycle time of {cycle} that was given. The search for a plan that fast ended at {fastest}.</source>
      <translation>Der Spielraum beruht auf der angegebenen Basistaktzeit von {cycle}. Die Suche nach einem so schnellen Plan endete bei {fastest}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Period by period</source>
      <translation>Abschnittsweise</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Each period again</source>
      <translation>Jeder Abschnitt erneut</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Period by period (CBC)</source>
      <translation>Abschnittsweise (CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Plans one period after the other with a mathematical solver, each as different from the earlier ones as it can be. A yardstick that suits small lines only.</source>
      <translation>Plant mit einem mathematischen Solver einen Abschnitt nach dem anderen, jeden möglichst anders als die früheren. Ein Vergleichsmaßstab, nur für kleine Linien.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Collecting plans</source>
      <translation>Pläne sammeln</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Choosing plans</source>
      <translation>Pläne auswählen</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Shifting tasks (BLRT1)</source>
      <translation>Arbeitsgänge verschieben (BLRT1)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Replanning each period (BLRT2)</source>
      <translation>Jeden Abschnitt neu planen (BLRT2)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Larger neighbourhoods</source>
      <translation>Größere Nachbarschaften</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Pool size</source>
      <translation>Poolgröße</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>The most plans to keep for each crew.</source>
      <translation>Wie viele Pläne je Besetzung höchstens behalten werden.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Shortlist</source>
      <translation>Vorauswahl</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>How many of the pool's plans the selection model chooses among.</source>
      <translation>Unter wie vielen Plänen des Pools das Auswahlmodell wählt.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>End by replanning two periods at once, or a few people across all periods.</source>
      <translation>Zum Schluss zwei Abschnitte zugleich neu planen, oder einige Personen über alle Abschnitte.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Hybrid (pool and CBC)</source>
      <translation>Hybrid (Pool und CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Collects thousands of good plans, has a mathematical solver choose the most varied mix, and then adjusts the chosen plans.</source>
      <translation>Sammelt Tausende guter Pläne, lässt einen mathematischen Solver die abwechslungsreichste Mischung wählen und passt die gewählten Pläne dann an.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Nobody is present.</source>
      <translation>Niemand ist anwesend.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Nobody present can do "{task}".</source>
      <translation>Von den Anwesenden kann niemand "{task}".</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Absent, but able to do "{task}": {workers}.</source>
      <translation>Abwesend, aber geeignet für "{task}": {workers}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Also left without a worker: {tasks}.</source>
      <translation>Ebenfalls unbesetzt: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/mip.py"></location>
      <source>Whole model</source>
      <translation>Gesamtmodell</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/mip.py"></location>
      <source>Hands all the periods to a mathematical solver at once. Proves the best rotation of a very small line, and finds little on any other.</source>
      <translation>Übergibt alle Abschnitte zugleich einem mathematischen Solver. Beweist die beste Rotation einer sehr kleinen Linie und findet bei allen anderen wenig.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/proofs/__init__.py"></location>
      <source>Proofs of rotations</source>
      <translation>Beweise für Rotationen</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/search.py"></location>
      <source>The search made a rotation that breaks a rule. It was thrown away, and nothing is claimed as proved. The fault: {fault}</source>
      <translation>Die Suche ergab eine Rotation, die eine Regel verletzt. Sie wurde verworfen, und nichts gilt als bewiesen. Der Fehler: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rules/alone.py"></location>
      <source>"{method}" cannot keep a person working alone.</source>
      <translation>"{method}" kann niemanden allein arbeiten lassen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>"{method}" cannot keep two people apart.</source>
      <translation>"{method}" kann zwei Personen nicht getrennt halten.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>"{first}" and "{second}" must not be at the same station or the next.</source>
      <translation>"{first}" und "{second}" dürfen nicht an derselben Station oder nebeneinander sein.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>But one of them is the other's companion.</source>
      <translation>Aber die eine Person ist die Begleitung der anderen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>There is nobody to stand between them.</source>
      <translation>Es gibt niemanden, der zwischen ihnen arbeiten könnte.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>"{method}" gives everyone a station, so it cannot make do with fewer.</source>
      <translation>"{method}" gibt jeder Person eine Station und kommt daher nicht mit weniger aus.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>The plan needs {count} stations; the limit is {limit}.</source>
      <translation>Der Plan braucht {count} Stationen; die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>{tasks} are tied to {count} different stations; the limit is {limit}.</source>
      <translation>{tasks} sind an {count} verschiedene Stationen gebunden; die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/companions.py"></location>
      <source>"{method}" cannot keep a person beside their companion.</source>
      <translation>"{method}" kann eine Person nicht neben ihrer Begleitung halten.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/companions.py"></location>
      <source>"{first}" needs "{second}" at the same station or the next.</source>
      <translation>"{first}" braucht "{second}" an derselben Station oder daneben.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/cycle_caps.py"></location>
      <source>"{method}" cannot cap the cycle time of a single period.</source>
      <translation>"{method}" kann die Taktzeit eines einzelnen Abschnitts nicht begrenzen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/cycle_caps.py"></location>
      <source>The cycle time {cycle} is over the cap of {limit}.</source>
      <translation>Die Taktzeit {cycle} liegt über der Grenze von {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Tasks that change station: {count}. The cap is {limit}.</source>
      <translation>Arbeitsgänge, die umziehen: {count}. Die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Raise the cap on tasks that change station from {limit} to {count}.</source>
      <translation>Erhöhen Sie die Grenze für Umzüge von {limit} auf {count}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Lift the cap on tasks that change station.</source>
      <translation>Heben Sie die Grenze für Umzüge auf.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{method}" cannot cap the tasks that change station.</source>
      <translation>"{method}" kann die Umzüge von Arbeitsgängen nicht begrenzen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{task}" must stay at station {bench}.</source>
      <translation>"{task}" muss an Station {bench} bleiben.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>The fixed layout has "{after}" at an earlier station than "{before}".</source>
      <translation>Die feste Aufteilung hat "{after}" an einer früheren Station als "{before}".</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Nobody present can do all of station {bench}: {tasks}.</source>
      <translation>Von den Anwesenden kann niemand alles an Station {bench}: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Do not fix the layout of the stations.</source>
      <translation>Legen Sie die Aufteilung der Stationen nicht fest.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{method}" cannot keep to a fixed layout.</source>
      <translation>"{method}" kann keine feste Aufteilung einhalten.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Tasks that are new to "{worker}": {count}. The cap is {limit}.</source>
      <translation>Arbeitsgänge, die für "{worker}" neu sind: {count}. Die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Nobody present knows {tasks}, which is more than the cap on new tasks allows.</source>
      <translation>Von den Anwesenden beherrscht niemand {tasks}; das ist mehr, als die Grenze für neue Arbeitsgänge erlaubt.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Raise the cap on new tasks by {count}.</source>
      <translation>Erhöhen Sie die Grenze für neue Arbeitsgänge um {count}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Lift the cap on new tasks, or mark more tasks as known.</source>
      <translation>Heben Sie die Grenze für neue Arbeitsgänge auf, oder markieren Sie mehr als beherrscht.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>"{method}" cannot cap the tasks that are new to a person.</source>
      <translation>"{method}" kann die neuen Arbeitsgänge einer Person nicht begrenzen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>People with a new task: {count}. The cap is {limit}.</source>
      <translation>Personen mit neuem Arbeitsgang: {count}. Die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Let more people learn at once.</source>
      <translation>Lassen Sie mehr Personen zugleich lernen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>"{method}" cannot cap the people who learn at once.</source>
      <translation>"{method}" kann nicht begrenzen, wie viele zugleich lernen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>The locked plan has changed.</source>
      <translation>Der fixierte Plan hat sich geändert.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot plan around locked periods.</source>
      <translation>"{method}" kann nicht um fixierte Abschnitte herum planen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot take history or training goals into account.</source>
      <translation>"{method}" kann Verlauf und Lernziele nicht berücksichtigen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot keep close to an earlier plan.</source>
      <translation>"{method}" kann nicht nah an einem früheren Plan bleiben.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot weigh periods of different lengths.</source>
      <translation>"{method}" kann verschieden lange Abschnitte nicht gewichten.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot let a preference give way.</source>
      <translation>"{method}" kann einen Wunsch nicht zurückstellen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/rule.py"></location>
      <source>Period "{period}": {fault}</source>
      <translation>Abschnitt "{period}": {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>"{worker}" does "{task}" in {count} periods; the cap is {limit}.</source>
      <translation>"{worker}" macht "{task}" in {count} Abschnitten; die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>One person may do "{task}" in at most {limit} of the periods, but {count} periods depend on {workers} for it.</source>
      <translation>Eine Person darf "{task}" in höchstens {limit} der Abschnitte machen, aber {count} Abschnitte sind dafür auf {workers} angewiesen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>"{method}" cannot cap the periods spent on a strenuous task.</source>
      <translation>"{method}" kann die Abschnitte an einem belastenden Arbeitsgang nicht begrenzen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>Nobody can do task {tasks}.</source>
      <translation>Niemand kann Arbeitsgang {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>The rules leave nobody who can do {tasks}.</source>
      <translation>Die Regeln lassen niemanden für {tasks} übrig.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>{tasks} must stay together, but nobody can do them all.</source>
      <translation>{tasks} müssen zusammenbleiben, aber niemand kann sie alle.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/share.py"></location>
      <source>"{method}" puts one person at each station, so it cannot share them.</source>
      <translation>"{method}" setzt eine Person an jede Station und kann daher keine teilen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/share.py"></location>
      <source>Station {station} has {count} people; the limit is {limit}.</source>
      <translation>Station {station} hat {count} Personen; die Grenze ist {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_people.py"></location>
      <source>"{method}" cannot limit the people at a task.</source>
      <translation>"{method}" kann die Personen an einem Arbeitsgang nicht begrenzen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_people.py"></location>
      <source>The most people who can do "{task}" at once is {limit}.</source>
      <translation>Höchstzahl der Personen, die "{task}" zugleich machen können: {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{method}" cannot honour rules about stations.</source>
      <translation>"{method}" kann Regeln zu Stationen nicht einhalten.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{task}" is tied to station {station}, but the line ends at {count}.</source>
      <translation>"{task}" ist an Station {station} gebunden, aber die Linie endet bei {count}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{before}" cannot come after "{after}".</source>
      <translation>"{before}" kann nicht nach "{after}" kommen.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/together.py"></location>
      <source>{tasks} must stay together.</source>
      <translation>{tasks} müssen zusammenbleiben.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each worker present one station.</source>
      <translation>Der Plan gibt nicht jeder anwesenden Person genau eine Station.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each task one station.</source>
      <translation>Der Plan gibt nicht jedem Arbeitsgang genau eine Station.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each station a number, in line order.</source>
      <translation>Der Plan nummeriert nicht jede Station in der Reihenfolge der Linie.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>"{before}" must be done before "{after}", but is at a later station.</source>
      <translation>"{before}" muss vor "{after}" erledigt sein, liegt aber an einer späteren Station.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The rotation does not have one plan for each period.</source>
      <translation>Die Rotation hat nicht genau einen Plan je Abschnitt.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The floor has no station {bench}.</source>
      <translation>Im Arbeitsraum gibt es keine Station {bench}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The cycle times add up to {total}, over the {limit} that the tolerance allows.</source>
      <translation>Die Taktzeiten ergeben zusammen {total}; die Toleranz erlaubt nur {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>"{worker}" is limited to these stations: {stations}.</source>
      <translation>"{worker}" ist auf diese Stationen beschränkt: {stations}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>"{worker}" cannot work at station {station}.</source>
      <translation>"{worker}" kann nicht an Station {station} arbeiten.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>The station limits of {workers} leave too few of the {count} stations.</source>
      <translation>Die Beschränkungen von {workers} lassen zu wenige der {count} Stationen übrig.</translation>
    </message>
    <message>
      <location filename="../../solver/text.py"></location>
      <source>{names} and {count} more</source>
      <translation>{names} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>A work centre with three jobs. The products, the people and the orders are made up.</source>
      <translation>Eine Werkstatt mit drei Produkten. Die Produkte, die Personen und die Aufträge sind erfunden.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Tea boxes</source>
      <translation>Teeschachteln</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Bicycle lights</source>
      <translation>Fahrradlampen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Conference folders</source>
      <translation>Tagungsmappen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fold the box</source>
      <translation>Schachtel falten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Put in the liner</source>
      <translation>Einlage einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Count out 20 tea bags</source>
      <translation>20 Teebeutel abzählen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fill the box</source>
      <translation>Schachtel füllen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Add the leaflet</source>
      <translation>Faltblatt beilegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Close the box</source>
      <translation>Schachtel schließen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Stick on the label</source>
      <translation>Etikett aufkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Pack the carton</source>
      <translation>Karton packen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Unpack the housing</source>
      <translation>Gehäuse auspacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Clip in the reflector</source>
      <translation>Reflektor einrasten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the circuit board</source>
      <translation>Platine einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the charging socket</source>
      <translation>Ladebuchse einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the battery springs</source>
      <translation>Batteriefedern einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Press in the switch</source>
      <translation>Schalter eindrücken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the seal</source>
      <translation>Dichtung einlegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the lens</source>
      <translation>Linse aufsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Drive three screws</source>
      <translation>Drei Schrauben eindrehen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Test the light</source>
      <translation>Lampe prüfen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Assemble the bracket</source>
      <translation>Halter montieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fold the folder</source>
      <translation>Mappe falten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Collate six sheets</source>
      <translation>Sechs Blätter sortieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Insert the sheets</source>
      <translation>Blätter einlegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Add the pad and pen</source>
      <translation>Block und Stift beilegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Attach the name badge</source>
      <translation>Namensschild anstecken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Stack the pallet</source>
      <translation>Palette stapeln</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker A</source>
      <translation>Person A</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker B</source>
      <translation>Person B</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker C</source>
      <translation>Person C</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker D</source>
      <translation>Person D</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker E</source>
      <translation>Person E</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker F</source>
      <translation>Person F</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker G</source>
      <translation>Person G</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker H</source>
      <translation>Person H</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker I</source>
      <translation>Person I</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker J</source>
      <translation>Person J</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker K</source>
      <translation>Person K</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker L</source>
      <translation>Person L</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker M</source>
      <translation>Person M</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker N</source>
      <translation>Person N</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker O</source>
      <translation>Person O</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker P</source>
      <translation>Person P</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker Q</source>
      <translation>Person Q</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker R</source>
      <translation>Person R</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Coach A</source>
      <translation>Leitung A</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Coach B</source>
      <translation>Leitung B</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Shelf-bracket kits are counted, bagged and boxed. The product, the workers and their times are made up.</source>
      <translation>Montagesätze für Regalwinkel werden abgezählt, eingetütet und verpackt. Das Produkt, die Beschäftigten und ihre Zeiten sind erfunden.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Fold box</source>
      <translation>Schachtel falten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Insert tray</source>
      <translation>Einsatz einlegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Count screws</source>
      <translation>Schrauben zählen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Bag screws</source>
      <translation>Schrauben eintüten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Count wall plugs</source>
      <translation>Dübel zählen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Bag wall plugs</source>
      <translation>Dübel eintüten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Heat-seal bags</source>
      <translation>Beutel verschweißen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Wrap brackets</source>
      <translation>Winkel einwickeln</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Pack brackets</source>
      <translation>Winkel einpacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Pack bags</source>
      <translation>Beutel einpacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Fold leaflet</source>
      <translation>Anleitung falten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Add leaflet and hex key</source>
      <translation>Anleitung und Schlüssel beilegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Check weight</source>
      <translation>Gewicht prüfen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Tape box</source>
      <translation>Schachtel zukleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Stick label</source>
      <translation>Etikett aufkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Stack on pallet</source>
      <translation>Auf Palette stapeln</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>A jointed desk lamp is assembled, wired, tested and packed. The product, the workers and their times are made up.</source>
      <translation>Eine Gelenklampe wird montiert, verdrahtet, geprüft und verpackt. Das Produkt, die Beschäftigten und ihre Zeiten sind erfunden.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Unpack base</source>
      <translation>Fuß auspacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit base weight</source>
      <translation>Fußgewicht einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Screw base plate</source>
      <translation>Bodenplatte anschrauben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Stick felt pads</source>
      <translation>Filzgleiter aufkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Cut cable to length</source>
      <translation>Kabel ablängen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Strip cable ends</source>
      <translation>Kabelenden abisolieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit switch</source>
      <translation>Schalter montieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit plug</source>
      <translation>Stecker montieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Join the two arms</source>
      <translation>Beide Arme verbinden</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Hook springs</source>
      <translation>Federn einhängen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit hinge knobs</source>
      <translation>Gelenkknöpfe montieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Thread cable</source>
      <translation>Kabel einziehen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Mount arm on base</source>
      <translation>Arm auf Fuß setzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Wipe shade</source>
      <translation>Schirm abwischen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Clip in reflector</source>
      <translation>Reflektor einrasten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit lamp holder</source>
      <translation>Fassung einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Wire lamp holder</source>
      <translation>Fassung verdrahten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Attach shade</source>
      <translation>Schirm anbringen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Screw in bulb</source>
      <translation>Leuchtmittel eindrehen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Safety test</source>
      <translation>Sicherheitsprüfung</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Stick rating label</source>
      <translation>Typenschild aufkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Coil and tie cable</source>
      <translation>Kabel wickeln und binden</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fold carton</source>
      <translation>Karton falten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit carton inserts</source>
      <translation>Kartoneinlagen einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Bag the lamp</source>
      <translation>Lampe eintüten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Pack lamp and leaflet</source>
      <translation>Lampe und Anleitung einpacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Tape carton</source>
      <translation>Karton zukleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>An espresso machine is built from base plate to pallet. The product, the workers and their times are made up.</source>
      <translation>Eine Espressomaschine entsteht, von der Bodenplatte bis zur Palette. Das Produkt, die Beschäftigten und ihre Zeiten sind erfunden.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Place base on carrier</source>
      <translation>Boden auf Träger setzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit rubber feet</source>
      <translation>Gummifüße anbringen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick serial label</source>
      <translation>Seriennummer aufkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit cable grommet</source>
      <translation>Kabeltülle einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Thread power cord</source>
      <translation>Netzkabel einziehen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Clamp power cord</source>
      <translation>Netzkabel festklemmen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Screw earth lug</source>
      <translation>Erdungsöse anschrauben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Unpack pump</source>
      <translation>Pumpe auspacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit pump dampers</source>
      <translation>Pumpendämpfer anbringen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit pump elbow</source>
      <translation>Pumpenwinkel anbringen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount pump</source>
      <translation>Pumpe einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Cut hoses</source>
      <translation>Schläuche zuschneiden</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Slide on hose clips</source>
      <translation>Schellen aufschieben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit flow meter</source>
      <translation>Durchflussmesser einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Connect inlet hose</source>
      <translation>Zulauf anschließen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Inspect boiler</source>
      <translation>Kessel prüfen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit boiler gasket</source>
      <translation>Kesseldichtung einlegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Close boiler</source>
      <translation>Kessel schließen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Apply heat paste</source>
      <translation>Wärmeleitpaste auftragen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit thermostat</source>
      <translation>Thermostat einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit thermal fuse</source>
      <translation>Thermosicherung einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit safety valve</source>
      <translation>Sicherheitsventil einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount boiler bracket</source>
      <translation>Kesselhalter montieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount boiler</source>
      <translation>Kessel einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Connect pressure hose</source>
      <translation>Druckschlauch anschließen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Assemble steam valve</source>
      <translation>Dampfventil montieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit steam wand</source>
      <translation>Dampfrohr anbringen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount steam valve</source>
      <translation>Dampfventil einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit shower screen</source>
      <translation>Duschsieb einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit brew head seal</source>
      <translation>Brühkopfdichtung einlegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Leak test</source>
      <translation>Dichtheitsprüfung</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Unpack control board</source>
      <translation>Platine auspacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Clip board in holder</source>
      <translation>Platine einrasten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit buttons in panel</source>
      <translation>Tasten einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit light guides</source>
      <translation>Lichtleiter einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick panel foil</source>
      <translation>Blendenfolie aufkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Join board and panel</source>
      <translation>Platine und Blende verbinden</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Lay wiring loom</source>
      <translation>Kabelbaum verlegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wire pump</source>
      <translation>Pumpe verdrahten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wire boiler</source>
      <translation>Kessel verdrahten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit main switch</source>
      <translation>Hauptschalter einbauen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Plug in control board</source>
      <translation>Platine anstecken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Tie cables</source>
      <translation>Kabel bündeln</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Earth test</source>
      <translation>Schutzleiterprüfung</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wipe housing</source>
      <translation>Gehäuse abwischen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick logo</source>
      <translation>Logo aufkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick damping mats</source>
      <translation>Dämmmatten einkleben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit housing</source>
      <translation>Gehäuse aufsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Screw housing</source>
      <translation>Gehäuse verschrauben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Snap in front panel</source>
      <translation>Frontblende einrasten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit cup warmer</source>
      <translation>Tassenwärmer einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Push on steam knob</source>
      <translation>Dampfknopf aufstecken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit tank valve</source>
      <translation>Tankventil einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit tank lid</source>
      <translation>Tankdeckel aufsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Insert water tank</source>
      <translation>Wassertank einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit drip tray float</source>
      <translation>Schwimmer einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit drip grid</source>
      <translation>Tropfgitter auflegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Slide in drip tray</source>
      <translation>Tropfschale einschieben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>High-voltage test</source>
      <translation>Hochspannungsprüfung</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Brew test</source>
      <translation>Brühprobe</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Drain and dry</source>
      <translation>Entleeren und trocknen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Polish and inspect</source>
      <translation>Polieren und prüfen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit filter holder handle</source>
      <translation>Siebträgergriff montieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Bag accessories</source>
      <translation>Zubehör eintüten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Bag the machine</source>
      <translation>Maschine eintüten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Pack machine</source>
      <translation>Maschine einpacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Add accessories and manual</source>
      <translation>Zubehör und Anleitung beilegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Tape and stack carton</source>
      <translation>Karton zukleben und stapeln</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>A wooden bird house is built, oiled and packed. Most times are estimates from standard times and paces, and a few were taken with the stopwatch. The product, the workers and their times are made up.</source>
      <translation>Ein Vogelhaus aus Holz wird gebaut, geölt und verpackt. Die meisten Zeiten sind aus Vorgabezeiten und Leistungsgraden geschätzt, einige mit der Stoppuhr gemessen. Das Produkt, die Beschäftigten und ihre Zeiten sind erfunden.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Sand the walls</source>
      <translation>Wände schleifen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Sand the roof</source>
      <translation>Dach schleifen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Drill the entrance</source>
      <translation>Einflugloch bohren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Drill drain holes</source>
      <translation>Ablauflöcher bohren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the perch</source>
      <translation>Sitzstange einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Glue the sides</source>
      <translation>Seiten leimen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw on the back</source>
      <translation>Rückwand anschrauben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw on the front</source>
      <translation>Vorderwand anschrauben</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the floor</source>
      <translation>Boden einsetzen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Join the roof</source>
      <translation>Dach zusammenfügen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Staple the felt</source>
      <translation>Dachpappe antackern</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the hinge</source>
      <translation>Scharnier anbringen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the catch</source>
      <translation>Riegel anbringen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw in the hook</source>
      <translation>Haken eindrehen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Oil the wood</source>
      <translation>Holz ölen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Wipe and inspect</source>
      <translation>Abwischen und prüfen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fold the carton</source>
      <translation>Karton falten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Bag the screws</source>
      <translation>Schrauben eintüten</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Pack the bird house</source>
      <translation>Vogelhaus einpacken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Tape and label</source>
      <translation>Zukleben und etikettieren</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Twelve people pack gift boxes in eight tasks. Up to three share a station, but there is only one sealing machine. The product, the workers and their times are made up.</source>
      <translation>Zwölf Personen packen Geschenkboxen in acht Arbeitsgängen. Bis zu drei teilen eine Station, aber es gibt nur ein Folienschweißgerät. Das Produkt, die Beschäftigten und ihre Zeiten sind erfunden.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Line with tissue</source>
      <translation>Seidenpapier einlegen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Wrap the soaps</source>
      <translation>Seifen einwickeln</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Fill the bath salts</source>
      <translation>Badesalz abfüllen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Arrange the box</source>
      <translation>Box bestücken</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Tie the ribbon</source>
      <translation>Schleife binden</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Seal in film</source>
      <translation>In Folie einschweißen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Label and stack</source>
      <translation>Etikettieren und stapeln</translation>
    </message>
  </context>
</TS>
