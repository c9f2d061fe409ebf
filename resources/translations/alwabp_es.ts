<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>alwabp</name>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>All cores</source>
      <translation>Todos los núcleos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Time limit</source>
      <translation>Límite de tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Search this long instead of counting iterations.</source>
      <translation>Busca durante este tiempo en vez de contar iteraciones.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>The same seed and iterations give the same plan.</source>
      <translation>La misma semilla y las mismas iteraciones dan el mismo plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>How many cores a parallel method may use.</source>
      <translation>Cuántos núcleos puede usar un método paralelo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Restore the defaults</source>
      <translation>Restaurar valores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Run</source>
      <translation>Ejecución</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Details</source>
      <translation>Detalles</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>None</source>
      <translation>No hay</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Default ({seconds} s)</source>
      <translation>Por defecto ({seconds} s)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Compare methods</source>
      <translation>Comparar métodos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Each method's own</source>
      <translation>El de cada método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Each run takes the next seed. The table then shows best, mean and spread.</source>
      <translation>Cada ejecución usa la semilla siguiente. La tabla muestra luego el mejor, la media y la dispersión.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Runs of each method</source>
      <translation>Ejecuciones de cada método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>An equal time makes a fair comparison.</source>
      <translation>Con tiempos iguales, la comparación es justa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Tick the methods to run on this line:</source>
      <translation>Marque los métodos que se ejecutarán en esta línea:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Queue {count} run</source>
      <translation>Poner {count} ejecución en cola</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Queue {count} runs</source>
      <translation>Poner {count} ejecuciones en cola</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>A project keeps at most {limit} runs.</source>
      <translation>Un proyecto guarda como máximo {limit} ejecuciones.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>This takes up to about {count} min.</source>
      <translation>Esto tarda hasta unos {count} min.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Goal</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>for a cycle time of</source>
      <translation>para un tiempo de ciclo de</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>for a demand per day of</source>
      <translation>para una demanda diaria de</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Kind of target</source>
      <translation>Tipo de meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Target</source>
      <translation>Meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Stations, at least</source>
      <translation>Mínimo de estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>As needed</source>
      <translation>Si hace falta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>"As needed" shares stations only as far as it takes to give everyone work.</source>
      <translation>"Si hace falta" solo comparte estaciones hasta que todos tengan trabajo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>People per station</source>
      <translation>Personas por estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Show the kept runs, the gap to the bound, the seed and the method's parameters</source>
      <translation>Mostrar las ejecuciones guardadas, la distancia a la cota, la semilla y los parámetros del método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>All variants, mixed</source>
      <translation>Todas las variantes, mezcladas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Change the people per station</source>
      <translation>Cambiar las personas por estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>This demand needs a cycle time of {time}.</source>
      <translation>Esta demanda requiere un tiempo de ciclo de {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Once everyone knows their tasks. The low end of a range is reached nine times in ten. On estimates it is less than the cycle time says, as some station will run over.</source>
      <translation>Cuando todos ya saben sus tareas. El mínimo de un intervalo se alcanza nueve de cada diez veces. Con estimaciones es menos de lo que indica el tiempo de ciclo, porque alguna estación tardará más.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Units per hour</source>
      <translation>Unidades por hora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Units per day</source>
      <translation>Unidades por día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Cycle time</source>
      <translation>Tiempo de ciclo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>The pace of the slowest station: one unit leaves this often</source>
      <translation>El ritmo de la estación más lenta: cada ese tiempo sale una unidad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Efficiency</source>
      <translation>Eficiencia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>The share of the workers' time that is work, not waiting</source>
      <translation>La parte del tiempo de los trabajadores que es trabajo, y no espera</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Print the &amp;Balance…</source>
      <translation>Imprimir el &amp;balanceo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Working Day and Learners…</source>
      <translation>Jornada y aprendices…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Counted Output…</source>
      <translation>Producción contada…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>The plan breaks a rule, so the search starts afresh.</source>
      <translation>El plan incumple una regla, así que la búsqueda empieza de cero.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Change the search's settings</source>
      <translation>Cambiar los ajustes de la búsqueda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Looking for a first plan…</source>
      <translation>Buscando un primer plan…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Press "Balance the line" to give every worker a station and their tasks.</source>
      <translation>Pulse "Balancear la línea" para dar a cada trabajador una estación y sus tareas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>First enter the tasks and workers on the Line page.</source>
      <translation>Primero introduzca las tareas y los trabajadores en la página Línea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Searching…</source>
      <translation>Buscando…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>No plan yet</source>
      <translation>Aún no hay plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Edit the line</source>
      <translation>Editar la línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Scroll to zoom, drag to pan, double-click to see the whole run</source>
      <translation>Use la rueda para ampliar, arrastre para mover y haga doble clic para ver toda la ejecución</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Cycle time during the search</source>
      <translation>Tiempo de ciclo durante la búsqueda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Penalty weights</source>
      <translation>Pesos de las penalizaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>The search draws its course here while it runs.</source>
      <translation>El avance de la búsqueda se dibuja aquí mientras se ejecuta.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Cycle time ({unit})</source>
      <translation>Tiempo de ciclo ({unit})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Workers</source>
      <translation>Trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Penalty</source>
      <translation>Penalización</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Iteration</source>
      <translation>Iteración</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Current, breaks a rule</source>
      <translation>Actual, incumple una regla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Current, valid</source>
      <translation>Actual, válido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Best</source>
      <translation>Mejor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Lower bound</source>
      <translation>Cota inferior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>The best plans of {count} runs</source>
      <translation>Los mejores planes de {count} ejecuciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Run {number}: {method}</source>
      <translation>Ejecución {number}: {method}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Fastest line</source>
      <translation>Línea más rápida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>The shortest cycle time with all workers.</source>
      <translation>El menor tiempo de ciclo con todos los trabajadores.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Fewest workers</source>
      <translation>Menos trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>How few workers reach the target, and which.</source>
      <translation>Cuántos trabajadores bastan para la meta, y cuáles.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Reach a target</source>
      <translation>Alcanzar una meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Whether all the workers together reach the target.</source>
      <translation>Si todos los trabajadores juntos alcanzan la meta.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Most efficient crew</source>
      <translation>Equipo más eficiente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>The number of identical workers with the least idle time.</source>
      <translation>El número de trabajadores idénticos con menos tiempo ocioso.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>This needs workers who all have the same times.</source>
      <translation>Requiere que todos los trabajadores tengan los mismos tiempos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>This needs a station for each person.</source>
      <translation>Esto requiere una estación para cada persona.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Enter a target cycle time or a demand per day.</source>
      <translation>Indique una meta de tiempo de ciclo o una demanda diaria.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Balance the line</source>
      <translation>Balancear la línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Run the search</source>
      <translation>Ejecutar la búsqueda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Pause</source>
      <translation>Pausar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Hold the search, or let it go on</source>
      <translation>Suspender la búsqueda, o dejar que continúe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Do one iteration, then pause</source>
      <translation>Hacer una iteración y pausar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Stop</source>
      <translation>Detener</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>End the search and keep its best plan</source>
      <translation>Terminar la búsqueda y conservar su mejor plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Full speed</source>
      <translation>Velocidad máxima</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} step a second</source>
      <translation>{count} paso por segundo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} steps a second</source>
      <translation>{count} pasos por segundo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Step by step</source>
      <translation>Paso a paso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Slow the search down to watch it. Waiting is not counted as time.</source>
      <translation>Frene la búsqueda para observarla. La espera no cuenta como tiempo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Watching speed</source>
      <translation>Velocidad de visualización</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Improve from here</source>
      <translation>Mejorar este plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Search on from the plan on show, with its workers</source>
      <translation>Seguir buscando a partir del plan mostrado, con sus trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Forecast</source>
      <translation>Previsión</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Preview, print or save a report of the plan</source>
      <translation>Ver, imprimir o guardar un informe del plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Resume</source>
      <translation>Reanudar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Preparing the method (first start only)…</source>
      <translation>Preparando el método (solo la primera vez)…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Starting…</source>
      <translation>Iniciando…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Paused</source>
      <translation>En pausa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>iteration {count}</source>
      <translation>iteración {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} run waiting</source>
      <translation>{count} ejecución en cola</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} runs waiting</source>
      <translation>{count} ejecuciones en cola</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Gap to the bound</source>
      <translation>Distancia a la cota</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Time to best</source>
      <translation>Tiempo hasta el mejor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Run time</source>
      <translation>Duración</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Iterations</source>
      <translation>Iteraciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>In brackets, how far that is above the best run of any method</source>
      <translation>Entre paréntesis, cuánto supera a la mejor ejecución de todos los métodos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Seeds</source>
      <translation>Semillas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Runs with the same settings on today's line, one for each seed</source>
      <translation>Ejecuciones con los mismos ajustes en la línea actual, una por semilla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Spread</source>
      <translation>Dispersión</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>The standard deviation of the cycle times</source>
      <translation>La desviación estándar de los tiempos de ciclo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Worst</source>
      <translation>Peor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>The mean over the seeds</source>
      <translation>La media entre las semillas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{found} of {count} found a plan</source>
      <translation>{found} de {count} con plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>proved best</source>
      <translation>óptimo demostrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>line changed</source>
      <translation>la línea cambió</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>outdated</source>
      <translation>desactualizado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} worker</source>
      <translation>{count} trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} workers</source>
      <translation>{count} trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>teams of up to {count}</source>
      <translation>equipos de hasta {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>target {time}</source>
      <translation>meta {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>from a plan</source>
      <translation>a partir de un plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>at most {seconds} s</source>
      <translation>como máximo {seconds} s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} thread</source>
      <translation>{count} hilo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} threads</source>
      <translation>{count} hilos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>defaults</source>
      <translation>por defecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runner.py"></location>
      <source>Run "{method}"</source>
      <translation>Ejecutar "{method}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Compare methods…</source>
      <translation>Comparar métodos…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Put the selected run's plan on show</source>
      <translation>Mostrar el plan de la ejecución seleccionada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Restore</source>
      <translation>Restaurar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete</source>
      <translation>Eliminar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Runs</source>
      <translation>Ejecuciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>By method</source>
      <translation>Por método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Select several to overlay their curves.</source>
      <translation>Seleccione varias para superponer sus curvas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Each run is kept here, and saved with the project.</source>
      <translation>Cada ejecución queda aquí y se guarda con el proyecto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Use its settings</source>
      <translation>Usar sus ajustes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Restore run {number}</source>
      <translation>Restaurar la ejecución {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete {count} run</source>
      <translation>Eliminar {count} ejecución</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete {count} runs</source>
      <translation>Eliminar {count} ejecuciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The line has changed. Balance it again, or update this plan.</source>
      <translation>La línea cambió. Vuelva a balancearla o actualice este plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Outdated plan</source>
      <translation>Plan desactualizado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Breaks {count} rule</source>
      <translation>Incumple {count} regla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Breaks {count} rules</source>
      <translation>Incumple {count} reglas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{claim}, even at the low end</source>
      <translation>{claim}, incluso en el mínimo del intervalo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Of the plans found, this one should make the most on the real times.</source>
      <translation>De los planes encontrados, este debería producir más con los tiempos reales.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Best expected output</source>
      <translation>Mejor producción esperada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>"Improve from here" looks for a faster one.</source>
      <translation>"Mejorar este plan" busca uno más rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Valid plan</source>
      <translation>Plan válido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>It still holds, but the line has changed: there may be a faster one.</source>
      <translation>Sigue valiendo, pero la línea cambió: puede haber uno más rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan for these workers is faster.</source>
      <translation>Ningún plan con estos trabajadores es más rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan with teams of up to {count} is faster.</source>
      <translation>Ningún plan con equipos de hasta {count} es más rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved best</source>
      <translation>Óptimo demostrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The best plan found</source>
      <translation>El mejor plan encontrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>At most {gap} from the best possible</source>
      <translation>Como máximo a {gap} del mejor posible</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan can be faster than {time}.</source>
      <translation>Ningún plan puede bajar de {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The long task "{task}" holds the line back.</source>
      <translation>La tarea larga "{task}" frena la línea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Several people can share a long task: raise "People per station".</source>
      <translation>Varias personas pueden compartir una tarea larga: aumente "Personas por estación".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{claim}, on estimated times</source>
      <translation>{claim}, con tiempos estimados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan found</source>
      <translation>No se encontró ningún plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan found for the target</source>
      <translation>No se encontró ningún plan para la meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan exists</source>
      <translation>No existe ningún plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is out of reach</source>
      <translation>La meta es inalcanzable</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Most efficient with {count} worker</source>
      <translation>Más eficiente con {count} trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Most efficient with {count} workers</source>
      <translation>Más eficiente con {count} trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved.</source>
      <translation>Demostrado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The best found; not proved.</source>
      <translation>El mejor encontrado; sin demostrar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Target: {time}.</source>
      <translation>Meta: {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is not reached</source>
      <translation>No se alcanza la meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is reached</source>
      <translation>Se alcanza la meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{count} worker is enough</source>
      <translation>Basta {count} trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{count} workers are enough</source>
      <translation>Bastan {count} trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved fewest.</source>
      <translation>Mínimo demostrado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>At least {count} are needed.</source>
      <translation>Se necesitan al menos {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Not needed: {names}.</source>
      <translation>No hacen falta: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a sheet with Job, Quantity and Due, and perhaps Start and Priority</source>
      <translation>una hoja con Producto, Cantidad y Entrega, y quizá Inicio y Prioridad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a job's line, in any format; the job is named after the file</source>
      <translation>la línea de un producto, en cualquier formato; el producto toma el nombre del archivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>how many to plan</source>
      <translation>cuántos planificar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>of each period; times are in seconds</source>
      <translation>de cada período; los tiempos van en segundos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>the most people at one station</source>
      <translation>el máximo de personas en una estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>who is away, and when; without periods, in all of them</source>
      <translation>quién está ausente, y cuándo; sin períodos, en todos ellos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a job that goes on without orders</source>
      <translation>un producto que continúa sin pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>somebody who only fills in</source>
      <translation>alguien que solo entra cuando hace falta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>by default 10</source>
      <translation>por defecto, 10</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>for the random choices</source>
      <translation>para las elecciones aleatorias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>by default, one for each core</source>
      <translation>por defecto, uno por núcleo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>print one line of JSON</source>
      <translation>escribe una línea de JSON</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>The order of {quantity} for "{job}" is {missing} short.</source>
      <translation>Faltan {missing} en el pedido de {quantity} de "{job}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>It could be due in period {number}.</source>
      <translation>Podría entregarse en el período {number}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>It would be met if each period were {minutes} minutes longer.</source>
      <translation>Se cumpliría si cada período durara {minutes} minutos más.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>late orders {late}, without work {idle}, job changes {changes}</source>
      <translation>pedidos atrasados {late}, sin trabajo {idle}, cambios de producto {changes}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Job</source>
      <translation>Producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Quantity</source>
      <translation>Cantidad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Due</source>
      <translation>Entrega</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Made</source>
      <translation>Producido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>State</source>
      <translation>Estado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>on time</source>
      <translation>a tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>{missing} short</source>
      <translation>faltan {missing}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Period {name}, {job}: cycle time {cycle_time}, {units} units</source>
      <translation>Período {name}, {job}: tiempo de ciclo {cycle_time}, {units} unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Period {name}, on no line: {names}</source>
      <translation>Período {name}, en ninguna línea: {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{fault} (see "{command} --help")</source>
      <translation>{fault} (consulte "{command} --help")</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not a number above 0 and up to {limit}, such as 12.5</source>
      <translation>{text} no es un número mayor que 0 y hasta {limit}, como 12.5</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not a whole number from {low} to {high}</source>
      <translation>{text} no es un número entero de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not NAME=VALUE</source>
      <translation>{text} no tiene la forma NAME=VALUE</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{name} is not one of {names}.</source>
      <translation>{name} no está entre {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>usage: </source>
      <translation>uso: </translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>positional arguments</source>
      <translation>argumentos posicionales</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>options</source>
      <translation>opciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>show this help message and exit</source>
      <translation>muestra esta ayuda y termina</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>argument %(argument_name)s: %(message)s</source>
      <translation>argumento %(argument_name)s: %(message)s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>unrecognized arguments: %s</source>
      <translation>argumentos desconocidos: %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>not allowed with argument %s</source>
      <translation>no se puede usar con el argumento %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>ignored explicit argument %r</source>
      <translation>no admite el valor %r</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>the following arguments are required: %s</source>
      <translation>faltan estos argumentos: %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>one of the arguments %s is required</source>
      <translation>falta uno de los argumentos %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>expected one argument</source>
      <translation>falta el valor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>invalid %(type)s value: %(value)r</source>
      <translation>valor no válido para %(type)s: %(value)r</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>invalid choice: %(value)r (choose from %(choices)s)</source>
      <translation>valor no válido: %(value)r (elija entre %(choices)s)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>a line, in any format</source>
      <translation>una línea, en cualquier formato</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>write headings to fill in, in place of FILE</source>
      <translation>escribe encabezados para rellenar, en lugar de FILE</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>Give FILE and OUTPUT, or --template and OUTPUT.</source>
      <translation>Indique FILE y OUTPUT, o --template y OUTPUT.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>{file}: OUTPUT would replace FILE itself.</source>
      <translation>{file}: OUTPUT reemplazaría al propio FILE.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>ends in one of {suffixes}; the last is benchmark text</source>
      <translation>termina en una de estas extensiones: {suffixes}; la última es texto de benchmark</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>write 18,5, and semicolons in CSV</source>
      <translation>escribe 18,5, y punto y coma en CSV</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>The file name must end in one of {suffixes}.</source>
      <translation>El nombre del archivo debe terminar en una de estas extensiones: {suffixes}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>Nothing changes.</source>
      <translation>No cambia nada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the first worker's longest time</source>
      <translation>el mayor tiempo del primer trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the others take up to this many times as long</source>
      <translation>los demás tardan hasta este número de veces ese tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the percentage of tasks that each of the others cannot do</source>
      <translation>el porcentaje de tareas que cada uno de los demás no puede hacer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>{file}: a random line is not written over a project.</source>
      <translation>{file}: una línea aleatoria no se escribe encima de un proyecto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>The project has several jobs: {names}.</source>
      <translation>El proyecto tiene varios productos: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>{file}: note: {notice}</source>
      <translation>{file}: nota: {notice}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>{summary}. Say how many identical workers there are, or give their paces.</source>
      <translation>{summary}. Indique cuántos trabajadores idénticos hay, o dé sus ritmos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>There is no time for {names}.</source>
      <translation>No hay tiempo para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Stopped.</source>
      <translation>Detenido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Balance and rotate an assembly line of workers with different abilities.</source>
      <translation>Balanceo y rotación de una línea de montaje con trabajadores de distintas capacidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Exit code: 0 with a plan, 1 without one, 2 for bad input.</source>
      <translation>Código de salida: 0 con plan, 1 sin plan, 2 si la entrada no es válida.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>plan a week of a project, as the window does</source>
      <translation>planifica una semana de un proyecto, como hace la ventana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>find the fastest line, or the fewest workers for a target</source>
      <translation>busca la línea más rápida, o el mínimo de trabajadores para una meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>plan a job rotation with as much variety as possible</source>
      <translation>planifica una rotación de tareas con la mayor variedad posible</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>decide who works on which job, so that the orders are met</source>
      <translation>decide quién trabaja en qué producto, para cumplir los pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>list the methods and their options</source>
      <translation>enumera los métodos y sus opciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>write a line in another format, or an empty template</source>
      <translation>escribe una línea en otro formato, o una plantilla vacía</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>write a random line</source>
      <translation>escribe una línea aleatoria</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/methods.py"></location>
      <source>print names and defaults as JSON</source>
      <translation>escribe nombres y valores por defecto en JSON</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/methods.py"></location>
      <source>{title} (the default)</source>
      <translation>{title} (por defecto)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>best found</source>
      <translation>mejor encontrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>no plan exists</source>
      <translation>no existe ningún plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>no plan found</source>
      <translation>no se encontró ningún plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Station</source>
      <translation>Estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Worker</source>
      <translation>Trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Tasks</source>
      <translation>Tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>{count} people</source>
      <translation>{count} personas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>a project file</source>
      <translation>un archivo de proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>any day of it, as 2027-03-01</source>
      <translation>cualquiera de sus días, como 2027-03-01</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>sets the working day, without its breaks</source>
      <translation>fija la jornada, sin las pausas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>publish the week, and save the project</source>
      <translation>publica la semana y guarda el proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>Write a date as 2027-03-01.</source>
      <translation>Escriba la fecha como 2027-03-01.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>Planning the week…</source>
      <translation>Planificando la semana…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>The working day is not set, so units are for 8 hours. See --hours.</source>
      <translation>La jornada no está fijada, así que las unidades son para 8 horas. Vea --hours.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>plan this week of a project, with its attendance, history and tolerance</source>
      <translation>planifica esta semana de un proyecto, con su asistencia, historial y tolerancia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>1.10 lets the line be a tenth slower</source>
      <translation>1.10 permite una línea un décimo más lenta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>what the tolerance applies to; by default each period's best cycle time</source>
      <translation>la base de la tolerancia; por defecto, el mejor tiempo de ciclo de cada período</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--periods needs --tolerance, such as 1.10.</source>
      <translation>--periods requiere --tolerance, como 1.10.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week takes no --base-cycle.</source>
      <translation>--week no admite --base-cycle.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week takes its history and its periods' lengths from the project.</source>
      <translation>--week toma del proyecto el historial y la duración de los períodos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>variety {variety}: {stage}</source>
      <translation>variedad {variety}: {stage}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week needs a project file.</source>
      <translation>--week requiere un archivo de proyecto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>The project has no week of {day}.</source>
      <translation>El proyecto no tiene la semana del {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>That week runs chosen variants of the job. Use the command plan.</source>
      <translation>Esa semana se fabrican variantes elegidas del producto. Use el comando plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Period "{period}" is locked.</source>
      <translation>El período "{period}" está bloqueado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>some periods have no plan</source>
      <translation>algunos períodos no tienen plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>no rotation exceeds {bound}</source>
      <translation>ninguna rotación supera {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>variety {variety}, {verdict}, mean cycle time {mean}, {seconds} s</source>
      <translation>variedad {variety}, {verdict}, tiempo de ciclo medio {mean}, {seconds} s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Period {name}: cycle time {cycle_time}, base {base_cycle}</source>
      <translation>Período {name}: tiempo de ciclo {cycle_time}, base {base_cycle}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>{count} move</source>
      <translation>{count} traslado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>{count} moves</source>
      <translation>{count} traslados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Station {numbers} stands empty</source>
      <translation>Estación {numbers} queda vacía</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rule_options.py"></location>
      <source>shared stations</source>
      <translation>estaciones compartidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rule_options.py"></location>
      <source>Expected {form}.</source>
      <translation>Se esperaba {form}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>an option of the method; "alwabp methods" lists them</source>
      <translation>una opción del método; "alwabp methods" las enumera</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>for each file</source>
      <translation>para cada archivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>print one line of JSON for each file</source>
      <translation>escribe una línea de JSON por cada archivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopping. Press Ctrl-C again to leave without a plan.</source>
      <translation>Deteniendo. Pulse Ctrl-C otra vez para salir sin plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Preparing the solver. The first time takes longer.</source>
      <translation>Preparando el optimizador. La primera vez tarda más.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopped: {count} file is left.</source>
      <translation>Detenido: queda {count} archivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopped: {count} files are left.</source>
      <translation>Detenido: quedan {count} archivos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>decides what 1:30 is</source>
      <translation>decide qué es 1:30</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what a skill matrix's cells are</source>
      <translation>qué son las celdas de una matriz de habilidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what empty cells are beside a pace</source>
      <translation>qué son las celdas vacías de quien tiene un ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>how rows count that repeat a task</source>
      <translation>cómo cuentan las filas que repiten una tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what the tasks beside a person's name are</source>
      <translation>qué son las tareas junto al nombre de una persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the number of identical workers; says that a sheet has no workers' columns</source>
      <translation>el número de trabajadores idénticos; indica que la hoja no tiene columnas de trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>which job, where the file has several</source>
      <translation>qué producto, si el archivo tiene varios</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>precedences, people, a skill matrix or a stopwatch log in another file</source>
      <translation>precedencias, personas, una matriz de habilidades o un registro de cronometraje en otro archivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>spreadsheets (detected unless given)</source>
      <translation>hojas de cálculo (se detecta si no se indica)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the sheet's name or number</source>
      <translation>el nombre o el número de la hoja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>each sheet that could be the line is a job of the project</source>
      <translation>cada hoja que podría ser la línea es un producto del proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>this sheet is about these tasks</source>
      <translation>esta hoja trata de estas tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>leave this sheet out</source>
      <translation>omitir esta hoja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the table, with its headings</source>
      <translation>la tabla, con sus encabezados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the row of headings; 0 if there is none</source>
      <translation>la fila de encabezados; 0 si no hay</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>which way the table runs</source>
      <translation>la orientación de la tabla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what a column, by heading or letter, holds: {roles}</source>
      <translation>qué contiene una columna, dada por encabezado o letra: {roles}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>whether a row, or rows like 7:9, are tasks</source>
      <translation>si una fila, o filas como 7:9, son tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>read this in place of a cell of the table</source>
      <translation>leer esto en lugar de una celda de la tabla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>decides what 1,234 and 1.234 are</source>
      <translation>decide qué son 1,234 y 1.234</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>of a text file, such as cp1250</source>
      <translation>de un archivo de texto, como cp1250</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>There is {count} more problem.</source>
      <translation>Hay {count} problema más.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>There are {count} more problems.</source>
      <translation>Hay {count} problemas más.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source> or </source>
      <translation> o </translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>{fault} Use {option}.</source>
      <translation>{fault} Use {option}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>{text} is not a cell, such as C7.</source>
      <translation>{text} no es una celda, como C7.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>leave this worker out</source>
      <translation>deja fuera a este trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>other questions</source>
      <translation>otras preguntas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the fewest workers that reach it</source>
      <translation>el mínimo de trabajadores que lo alcanza</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the same, for these units a shift</source>
      <translation>lo mismo, para estas unidades por turno</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>by default the project's, or 8</source>
      <translation>por defecto, las del proyecto, u 8</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>of the times; by default the file's, or s</source>
      <translation>de los tiempos; por defecto, la del archivo, o s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the shortest cycle time; the fewest workers for the target; whether these workers reach it; or the number of identical workers that leaves the least idle time</source>
      <translation>el menor tiempo de ciclo; el mínimo de trabajadores para la meta; si estos trabajadores la alcanzan; o el número de trabajadores idénticos que deja menos tiempo ocioso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the smallest line that "efficient" considers; by default 2</source>
      <translation>la línea más pequeña que considera "efficient"; por defecto, 2</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>cycle time {cycle}, lower bound {bound}</source>
      <translation>tiempo de ciclo {cycle}, cota inferior {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>This question needs --target-cycle or --demand.</source>
      <translation>Esta pregunta requiere --target-cycle o --demand.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>This question takes no --target-cycle or --demand.</source>
      <translation>Esta pregunta no admite --target-cycle ni --demand.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>Only "{method}", without options, answers the question "{question}".</source>
      <translation>Solo "{method}", sin opciones, responde a la pregunta "{question}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>The demand leaves no time for a unit.</source>
      <translation>La demanda no deja tiempo para una unidad.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>The line has no workers.</source>
      <translation>La línea no tiene trabajadores.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>cycle time {cycle}</source>
      <translation>tiempo de ciclo {cycle}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>efficiency {share}</source>
      <translation>eficiencia {share}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>reaches the target of {target}</source>
      <translation>alcanza la meta de {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>proved fewest for the target of {target}</source>
      <translation>mínimo demostrado para la meta de {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the target of {target} needs at least {count}</source>
      <translation>la meta de {target} requiere al menos {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>at most {gap} from the best possible</source>
      <translation>como máximo a {gap} del mejor posible</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>steady weeks</source>
      <translation>semanas estables</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>the most tasks at another station than in the period before</source>
      <translation>el máximo de tareas en otra estación que en el período anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>keep every task at its station in this result of solve or rotate</source>
      <translation>mantener cada tarea en la estación que tiene en este resultado de solve o rotate</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>the most tasks in a period that a person does not know yet</source>
      <translation>el máximo de tareas, en un período, que una persona aún no sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>a task is known once done in K periods; 1 by default</source>
      <translation>una tarea se aprende tras hacerla en K períodos; 1 por defecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>this worker knows this task</source>
      <translation>este trabajador sabe esta tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>an earlier result of rotate, for its stations and practice; oldest first</source>
      <translation>un resultado anterior de rotate, por sus estaciones y su práctica; el más antiguo primero</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>of the periods, such as 8,8,4</source>
      <translation>de los períodos, como 8,8,4</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>--lengths needs {periods} numbers, one for each period; it has {count}.</source>
      <translation>--lengths necesita {periods} números, uno por período; tiene {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>This is not what solve or rotate prints with --json: {cause}</source>
      <translation>Esto no es lo que solve o rotate imprime con --json: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>It holds no plan for the tasks of this line.</source>
      <translation>No contiene ningún plan para las tareas de esta línea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Rename task</source>
      <translation>Renombrar tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Change pace</source>
      <translation>Cambiar ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Rename worker</source>
      <translation>Renombrar trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/empty_state.py"></location>
      <source>Enter your line</source>
      <translation>Introduzca su línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/empty_state.py"></location>
      <source>A line is its tasks, the order in which they can be done, and the time that each worker takes for each of them. A standard time for each task is enough to begin.</source>
      <translation>Una línea se compone de sus tareas, el orden en que pueden hacerse y el tiempo que tarda cada trabajador en cada una. Un tiempo estándar por tarea basta para empezar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/gestures.py"></location>
      <source>Link tasks</source>
      <translation>Enlazar tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/painting.py"></location>
      <source>S{number}</source>
      <translation>E{number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Graph tools</source>
      <translation>Herramientas del grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove {count} Redundant Link</source>
      <translation>Quitar {count} enlace redundante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove {count} Redundant Links</source>
      <translation>Quitar {count} enlaces redundantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Delete task</source>
      <translation>Eliminar tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Delete {count} tasks</source>
      <translation>Eliminar {count} tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove link</source>
      <translation>Quitar enlace</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Add task</source>
      <translation>Añadir tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Add Task</source>
      <translation>Añadir tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Dashed links add nothing: other links already put those tasks in order.</source>
      <translation>Los enlaces discontinuos no aportan nada: otros ya ordenan esas tareas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Lay the graph out automatically, forgetting where tasks were moved</source>
      <translation>Organizar el grafo automáticamente, olvidando adónde se movieron las tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Arrange</source>
      <translation>Organizar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Show All</source>
      <translation>Ver todo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Order of tasks</source>
      <translation>Orden de las tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Zoom Out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Zoom In</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Rename</source>
      <translation>Renombrar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Link in the Order Selected</source>
      <translation>Enlazar en el orden de selección</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove the Links Between</source>
      <translation>Quitar los enlaces entre ellas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Select All</source>
      <translation>Seleccionar todo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove redundant links</source>
      <translation>Quitar enlaces redundantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Arrange the graph</source>
      <translation>Organizar el grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Drag from a task's right edge to link it.</source>
      <translation>Para enlazar, arrastre el borde derecho.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>{tag} is station 1.</source>
      <translation>{tag} es la estación 1.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>earlier</source>
      <translation>antes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>later</source>
      <translation>después</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Precedence graph</source>
      <translation>Grafo de precedencias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Move in the graph</source>
      <translation>Mover en el grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>After {tasks}</source>
      <translation>Después de {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Before {tasks}</source>
      <translation>Antes de {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Tasks selected: {count}</source>
      <translation>Tareas seleccionadas: {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Redundant: other links already put these tasks in this order.</source>
      <translation>Redundante: otros enlaces ya ponen estas tareas en este orden.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Station {number}</source>
      <translation>Estación {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Choose its encoding.</source>
      <translation>Elija su codificación.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>The clipboard is empty. Copy the table, with its headings, first.</source>
      <translation>El portapapeles está vacío. Primero copie la tabla, con sus encabezados.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>the Clipboard</source>
      <translation>el portapapeles</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Plans do not follow these yet. Check them on the People page.</source>
      <translation>Los planes aún no tienen esto en cuenta. Revíselo en la página Personas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>The workers of this line are identical. How many are there?</source>
      <translation>Los trabajadores de esta línea son idénticos. ¿Cuántos son?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>{count} are enough for the file's cycle time of {time}.</source>
      <translation>Bastan {count} para el tiempo de ciclo del archivo, {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>A project holds at most {limit}. The command line takes more.</source>
      <translation>Un proyecto admite como máximo {limit}. La línea de comandos admite más.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>This &amp;column holds</source>
      <translation>Esta &amp;columna contiene</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>This row is a tas&amp;k</source>
      <translation>Esta &amp;fila es una tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>&amp;Use the Selection as the Range</source>
      <translation>&amp;Usar la selección como rango</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>Read th&amp;is sheet</source>
      <translation>Leer esta ho&amp;ja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>The cells as they were read</source>
      <translation>Las celdas tal como se leyeron</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>The sheets that are read</source>
      <translation>Las hojas que se leen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>Double-click a cell to correct it.</source>
      <translation>Haga doble clic en una celda para corregirla.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Import from {source}</source>
      <translation>Importar desde {source}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Also update the &amp;predecessors and notes</source>
      <translation>Actualizar también las &amp;predecesoras y las notas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>De&amp;lete the tasks and workers that are not here</source>
      <translation>E&amp;liminar las tareas y los trabajadores que no están aquí</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>&amp;Add a Sheet from Another File…</source>
      <translation>&amp;Añadir una hoja de otro archivo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Precedences, people, a skill matrix or a stopwatch log</source>
      <translation>Precedencias, personas, una matriz de habilidades o un registro de cronometraje</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>&amp;Forget the Earlier Answers</source>
      <translation>Ol&amp;vidar las respuestas anteriores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Your earlier answers were used again.</source>
      <translation>Se volvieron a usar sus respuestas anteriores.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Update the Job</source>
      <translation>Actualizar el producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>What was left out or assumed, and what will change</source>
      <translation>Lo que se omitió o se supuso, y lo que cambiará</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Nothing was read yet</source>
      <translation>Aún no se ha leído nada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>{count} thing to settle:</source>
      <translation>{count} punto por resolver:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>{count} things to settle:</source>
      <translation>{count} puntos por resolver:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Add a Sheet</source>
      <translation>Añadir una hoja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Nothing will change.</source>
      <translation>No cambiará nada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>cannot</source>
      <translation>no puede</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Go to the Cell</source>
      <translation>Ir a la celda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Choose</source>
      <translation>Elegir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Decimal mark</source>
      <translation>Separador &amp;decimal</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>1:30 &amp;means</source>
      <translation>1:30 &amp;significa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Skill matri&amp;x</source>
      <translation>Matri&amp;z de habilidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Empt&amp;y cells</source>
      <translation>Ce&amp;ldas vacías</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Repeated ro&amp;ws</source>
      <translation>Filas &amp;repetidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Tasks &amp;beside a name</source>
      <translation>Tareas junto al &amp;nombre</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>This sheet</source>
      <translation>Esta hoja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Several: each is a job</source>
      <translation>Varias: cada una es un producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>None: add to the job</source>
      <translation>Ninguna: añadir al producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Sheet of tasks</source>
      <translation>&amp;Hoja de tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>A new job</source>
      <translation>Un producto nuevo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Import int&amp;o</source>
      <translation>I&amp;mportar en</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>One in each row</source>
      <translation>Una en cada fila</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>One in each column</source>
      <translation>Una en cada columna</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Tasks</source>
      <translation>&amp;Tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>The table with its headings, such as B4:H40</source>
      <translation>La tabla con sus encabezados, como B4:H40</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Range</source>
      <translation>Ran&amp;go</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Encoding</source>
      <translation>Codi&amp;ficación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Headings in column</source>
      <translation>&amp;Encabezados en la columna</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Headings in row</source>
      <translation>&amp;Encabezados en la fila</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/in_place_editor.py"></location>
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Excel, OpenDocument or CSV, with a row for each task.</source>
      <translation>Excel, OpenDocument o CSV, con una fila por tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Import a Spreadsheet…</source>
      <translation>Importar una hoja de cálculo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Copy the cells, with their headings, in your spreadsheet first.</source>
      <translation>Primero copie las celdas, con sus encabezados, en su hoja de cálculo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Paste a Table…</source>
      <translation>Pegar una tabla…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Type It In</source>
      <translation>Escribirla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>A time for each worker at each task.</source>
      <translation>Un tiempo para cada trabajador en cada tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>One time for each task. The people and their paces come after.</source>
      <translation>Un tiempo por tarea. Las personas y sus ritmos vienen después.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Type Standard Times</source>
      <translation>Escribir tiempos estándar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>A spreadsheet with the right headings, to fill in and import.</source>
      <translation>Una hoja de cálculo con los encabezados correctos, para rellenar e importar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Save a Template…</source>
      <translation>Guardar una plantilla…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Start a line</source>
      <translation>Empezar una línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Go to Balance</source>
      <translation>Ir a Balanceo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} task</source>
      <translation>{count} tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} tasks</source>
      <translation>{count} tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} link</source>
      <translation>{count} enlace</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} links</source>
      <translation>{count} enlaces</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} problem to mend first</source>
      <translation>{count} problema por corregir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} problems to mend first</source>
      <translation>{count} problemas por corregir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready, with {count} warning</source>
      <translation>Lista, con {count} aviso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready, with {count} warnings</source>
      <translation>Lista, con {count} avisos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready to balance</source>
      <translation>Lista para balancear</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Task</source>
      <translation>Tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Predecessors</source>
      <translation>Predecesoras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Standard time</source>
      <translation>Tiempo estándar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Needs</source>
      <translation>Requiere</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Once per</source>
      <translation>Una vez cada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Cut</source>
      <translation>Cortar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Paste</source>
      <translation>Pegar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Insert a Task Above</source>
      <translation>Insertar una tarea encima</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Up</source>
      <translation>Subir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Down</source>
      <translation>Bajar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Set the Pace</source>
      <translation>Fijar el ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Left</source>
      <translation>Mover a la izquierda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Right</source>
      <translation>Mover a la derecha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Cannot Do This</source>
      <translation>No puede hacerla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Time with the Stopwatch…</source>
      <translation>Cronometrar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Mark as cannot</source>
      <translation>Marcar como "no puede"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Fill</source>
      <translation>Rellenar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Clear cells</source>
      <translation>Borrar celdas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Reorder tasks</source>
      <translation>Reordenar tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Reorder workers</source>
      <translation>Reordenar trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Pace</source>
      <translation>Ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change predecessors</source>
      <translation>Cambiar predecesoras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change time</source>
      <translation>Cambiar tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change needs</source>
      <translation>Cambiar requisitos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change how often</source>
      <translation>Cambiar la frecuencia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change variants</source>
      <translation>Cambiar variantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change note</source>
      <translation>Cambiar nota</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>The tasks that must be done first: names or row numbers, with ; between.</source>
      <translation>Las tareas que deben hacerse antes: nombres o números de fila, separados por punto y coma (;).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Kinds of work, such as lifting. Whoever lacks one starts as "cannot".</source>
      <translation>Tipos de trabajo, como levantar peso. Quien no puede hacer alguno empieza como "no puede".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>The task is done once for this many units.</source>
      <translation>La tarea se hace una vez por este número de unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Whether this variant has the task. Click, or press Space.</source>
      <translation>Si esta variante tiene la tarea. Haga clic o pulse Espacio.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>New task</source>
      <translation>Nueva tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/painting.py"></location>
      <source>Type a new task…</source>
      <translation>Escriba una nueva tarea…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>milliseconds</source>
      <translation>milisegundos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>seconds</source>
      <translation>segundos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>minutes</source>
      <translation>minutos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>hours</source>
      <translation>horas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Table tools</source>
      <translation>Herramientas de la tabla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>"{text}" is not in the table.</source>
      <translation>"{text}" no está en la tabla.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>The unit of the times. Changing it leaves the numbers as they are.</source>
      <translation>La unidad de los tiempos. Cambiarla no altera los números.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Time unit</source>
      <translation>Unidad de tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Times</source>
      <translation>Tiempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Work from a standard time for each task and a pace for each person</source>
      <translation>Partir de un tiempo estándar por tarea y un ritmo por persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Standards</source>
      <translation>Estándares</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Show who is fast and who is slow at each task</source>
      <translation>Mostrar quién es rápido y quién es lento en cada tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Shade</source>
      <translation>Colorear</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Find</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Find in the table</source>
      <translation>Buscar en la tabla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Change time unit</source>
      <translation>Cambiar la unidad de tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Show or hide standards</source>
      <translation>Mostrar u ocultar estándares</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>faster than most at the task</source>
      <translation>más rápido que la mayoría</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>slower than most</source>
      <translation>más lento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>≈ is an estimate: type over it, and Delete brings it back. X is "cannot".</source>
      <translation>≈ es una estimación: escriba encima, y Supr la recupera. X es "no puede".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Press X where someone cannot do a task. Right-click for rules.</source>
      <translation>Pulse X donde alguien no pueda hacer la tarea. Clic derecho: reglas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Once for Several Units…</source>
      <translation>Una vez por varias unidades…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Once for Several Units</source>
      <translation>Una vez por varias unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>For a task such as packing a carton. Its time stays that of doing it once.</source>
      <translation>Para una tarea como llenar un embalaje. Su tiempo sigue siendo el de hacerla una vez.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>&amp;Once per so many units:</source>
      <translation>&amp;Una vez cada tantas unidades:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Delete worker</source>
      <translation>Eliminar trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Delete {count} workers</source>
      <translation>Eliminar {count} trabajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Remove {names}?</source>
      <translation>¿Quitar a {names}?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>"Has left" keeps their history. "Erase" leaves nothing that names or shows them.</source>
      <translation>"Se fue" conserva su historial. "Borrar" no deja nada que nombre o muestre a la persona.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Has Left</source>
      <translation>Se fue</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Erase…</source>
      <translation>Borrar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>Task "{task}", column "{column}": {fault}.</source>
      <translation>Tarea "{task}", columna "{column}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>The predecessors of "{task}": {fault}.</source>
      <translation>Predecesoras de "{task}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>What was copied is too wide to be pasted here.</source>
      <translation>Lo copiado es demasiado ancho para pegarlo aquí.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/view.py"></location>
      <source>Time table</source>
      <translation>Tabla de tiempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Table</source>
      <translation>Tabla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Side by Side</source>
      <translation>Lado a lado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stacked</source>
      <translation>Apilados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Graph</source>
      <translation>Grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Line tools</source>
      <translation>Herramientas de la línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Add people, give their paces, and tick what they cannot do</source>
      <translation>Añadir personas, indicar sus ritmos y marcar lo que no pueden hacer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Workers…</source>
      <translation>Trabajadores…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Time someone at their tasks</source>
      <translation>Cronometrar a alguien en sus tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Pins, bars, tasks kept together, station limits and strenuous tasks</source>
      <translation>Tareas fijadas, vetadas, agrupadas o fatigosas, y límites de estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Pictures…</source>
      <translation>Imágenes…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Rules ({count})…</source>
      <translation>Reglas ({count})…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Rules…</source>
      <translation>Reglas…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stopwatch ({count})…</source>
      <translation>Cronómetro ({count})…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stopwatch…</source>
      <translation>Cronómetro…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Excel workbook</source>
      <translation>Libro de Excel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>OpenDocument spreadsheet</source>
      <translation>Hoja de cálculo OpenDocument</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>CSV text</source>
      <translation>Texto CSV</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Tab-separated text</source>
      <translation>Texto separado por tabulaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Benchmark text, without names or rules</source>
      <translation>Texto de benchmark, sin nombres ni reglas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>PNG picture</source>
      <translation>Imagen PNG</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>SVG drawing</source>
      <translation>Dibujo SVG</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Import</source>
      <translation>&amp;Importar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>From a &amp;File…</source>
      <translation>Desde un &amp;archivo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>From the &amp;Clipboard…</source>
      <translation>Desde el &amp;portapapeles…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;People, Skills or a Stopwatch Log…</source>
      <translation>P&amp;ersonas, habilidades o cronometrajes…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Add a &amp;Job from Another Project…</source>
      <translation>Añadir un producto de &amp;otro proyecto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Export the Line</source>
      <translation>&amp;Exportar la línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Table…</source>
      <translation>&amp;Tabla…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Table to the &amp;Clipboard</source>
      <translation>Tabla al &amp;portapapeles</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Graph as a Picture…</source>
      <translation>&amp;Grafo como imagen…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Empty Template…</source>
      <translation>Plantilla &amp;vacía…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Add a Job from Another Project</source>
      <translation>Añadir un producto de otro proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Projects</source>
      <translation>Proyectos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>The table is on the clipboard.</source>
      <translation>La tabla está en el portapapeles.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Export the Table</source>
      <translation>Exportar la tabla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Export the Graph</source>
      <translation>Exportar el grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Save an Empty Template</source>
      <translation>Guardar una plantilla vacía</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Template</source>
      <translation>Plantilla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>"{name}" was not saved: {cause}</source>
      <translation>"{name}" no se guardó: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Saved {path}</source>
      <translation>Guardado en {path}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>The two projects differ.</source>
      <translation>Los dos proyectos difieren.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>A safe date would be {day}.</source>
      <translation>Una fecha segura sería el {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>With {minutes} minutes more a day, all orders would be safe.</source>
      <translation>Con {minutes} minutos más al día, todos los pedidos estarían asegurados.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>As last planned: {note}</source>
      <translation>En la última planificación: {note}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>All orders are done</source>
      <translation>Todos los pedidos están terminados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>{orders}. Ordered work likely runs out on {day}.</source>
      <translation>{orders}. El trabajo encargado se acabaría el {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Add an order</source>
      <translation>Añadir un pedido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Change the order</source>
      <translation>Cambiar el pedido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Not &amp;before:</source>
      <translation>No &amp;antes del:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Earliest start</source>
      <translation>Primer día posible</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>High</source>
      <translation>Alta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Normal</source>
      <translation>Normal</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Low</source>
      <translation>Baja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Job:</source>
      <translation>&amp;Producto:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Quantity:</source>
      <translation>&amp;Cantidad:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Due:</source>
      <translation>&amp;Entrega:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>By the end of this day</source>
      <translation>Al terminar este día, a más tardar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Number or customer:</source>
      <translation>&amp;Número o cliente:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Priority:</source>
      <translation>P&amp;rioridad:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Counts when not all orders can be on time</source>
      <translation>Cuenta cuando no todos los pedidos pueden llegar a tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Take the Order…</source>
      <translation>Aceptar el pe&amp;dido…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>When could we deliver?</source>
      <translation>¿Cuándo podríamos entregar?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Jo&amp;b:</source>
      <translation>&amp;Producto:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Working out the dates…</source>
      <translation>Calculando las fechas…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Type a quantity, for the earliest date that makes no other order late.</source>
      <translation>Escriba una cantidad para ver la primera fecha que no atrasa ningún otro pedido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Press Enter to check the working day.</source>
      <translation>Pulse Intro para revisar la jornada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>There is no safe date by {horizon}.</source>
      <translation>No hay fecha segura hasta el {horizon}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Safe by {safe}. No other order becomes late.</source>
      <translation>Fecha segura: {safe}. Ningún otro pedido se atrasa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>By {likely} is likely, but not safe.</source>
      <translation>Para el {likely} es probable, pero no seguro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Delete</source>
      <translation>E&amp;liminar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Paste</source>
      <translation>&amp;Pegar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Solid: until likely done. Hatched: until safely done. ◆ Due. Dashed: work runs out. ≈ Partly by the forecast, as days have no count.</source>
      <translation>Liso: hasta la fecha probable. Rayado: hasta la fecha segura. ◆ Entrega. Discontinua: se acaba el trabajo. ≈ En parte según la previsión, pues hay días sin recuento.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Delete orders</source>
      <translation>Eliminar pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Add an Order…</source>
      <translation>&amp;Nuevo pedido…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>From the &amp;Clipboard</source>
      <translation>Desde el &amp;portapapeles</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Change…</source>
      <translation>Ca&amp;mbiar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Jobs that go on without orders, and variants that run mixed</source>
      <translation>Productos que continúan sin pedidos, y variantes que se fabrican mezcladas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Standing Work</source>
      <translation>Producción con&amp;tinua</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Old orders</source>
      <translation>Anti&amp;guos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Done over two weeks ago</source>
      <translation>Pedidos terminados hace más de dos semanas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Working Da&amp;y…</source>
      <translation>&amp;Jornada…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>As in past weeks</source>
      <translation>Según el historial</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>The share of days that people miss, beyond their patterns and known leave</source>
      <translation>La proporción de días que faltan las personas, aparte de sus horarios fijos y las vacaciones conocidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Usual absence</source>
      <translation>Ausencia habitual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Usual absence:</source>
      <translation>Ausencia &amp;habitual:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Change the usual absence</source>
      <translation>Cambiar la ausencia habitual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>"{job}" goes on without orders</source>
      <translation>"{job}" continúa sin pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>"{job}" runs its variants mixed</source>
      <translation>"{job}" mezcla sus variantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Change the job</source>
      <translation>Cambiar el producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>No order was imported.</source>
      <translation>No se importó ningún pedido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>New orders: {count}</source>
      <translation>Pedidos nuevos: {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Check the working day, below, to see the dates.</source>
      <translation>Revise la jornada, abajo, para ver las fechas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>No orders yet</source>
      <translation>Aún no hay pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Orders</source>
      <translation>Pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Order</source>
      <translation>Pedido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Likely</source>
      <translation>Probable</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Safe</source>
      <translation>Seguro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Remove</source>
      <translation>Quitar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Holidays</source>
      <translation>Vacaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>First day</source>
      <translation>Primer día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Last day</source>
      <translation>Último día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add the holiday</source>
      <translation>Añadir las vacaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Appointments</source>
      <translation>Citas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Every week</source>
      <translation>Cada semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Never printed</source>
      <translation>Nunca se imprime</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Day</source>
      <translation>Día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Until</source>
      <translation>Hasta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add the appointment</source>
      <translation>Añadir la cita</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Comes every week on</source>
      <translation>Viene cada semana estos días</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Morning</source>
      <translation>Mañana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Afternoon</source>
      <translation>Tarde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Change the weekly pattern</source>
      <translation>Cambiar el horario semanal</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add a holiday</source>
      <translation>Añadir vacaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add an appointment</source>
      <translation>Añadir una cita</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>{start} to {end}</source>
      <translation>{start} a {end}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Every {weekday} from {day}</source>
      <translation>{weekday}, cada semana, desde el {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Print the &amp;Development Reports…</source>
      <translation>Imprimir los informes de &amp;desarrollo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Add people</source>
      <translation>Añadir personas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Find a person</source>
      <translation>Buscar una persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>People</source>
      <translation>Personas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>&amp;Add people…</source>
      <translation>Añadir &amp;personas…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Nobody is listed. Add people, or import a workbook.</source>
      <translation>No hay nadie en la lista. Añada personas o importe un libro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Photo…</source>
      <translation>Foto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Attendance</source>
      <translation>Asistencia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Skills and goals</source>
      <translation>Habilidades y metas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Development &amp;report…</source>
      <translation>&amp;Informe de desarrollo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>They are planned no more, and keep their history.</source>
      <translation>La persona deja de entrar en los planes y conserva su historial.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Remove everything that names or shows them, for good.</source>
      <translation>Quitar para siempre todo lo que nombra o muestra a la persona.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Is back</source>
      <translation>Ha vuelto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Has left</source>
      <translation>Se fue</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>A line for each: name; pace; what they cannot do</source>
      <translation>Una línea por persona: nombre; ritmo; lo que no puede hacer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Worker A; 80; lifting, reading
Worker B</source>
      <translation>Persona A; 80; levantar peso, leer
Persona B</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>{name} (left {day})</source>
      <translation>{name} (se fue el {day})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>{name} (coach)</source>
      <translation>{name} (monitor)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the role</source>
      <translation>Cambiar la función</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Not given</source>
      <translation>Sin indicar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the pace</source>
      <translation>Cambiar el ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Tie to a job</source>
      <translation>Vincular a un producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Choose a companion</source>
      <translation>Elegir un acompañante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>As the week says</source>
      <translation>Según la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Limit new tasks</source>
      <translation>Limitar las tareas nuevas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the note</source>
      <translation>Cambiar la nota</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Role</source>
      <translation>Función</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>A coach only fills in where an order or a task needs it.</source>
      <translation>Un monitor solo entra en la línea cuando un pedido o una tarea lo requiere.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>80% makes 8 units while the standard makes 10.</source>
      <translation>Al 80%, hace 8 unidades mientras el estándar hace 10.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Always works on</source>
      <translation>Siempre trabaja en</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Whenever that job runs.</source>
      <translation>Siempre que se fabrica ese producto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Companion</source>
      <translation>Acompañante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Works at their station or the next.</source>
      <translation>Trabaja en su estación o en la contigua.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Most new tasks a day</source>
      <translation>Máx. de tareas nuevas al día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>0 keeps them to what they know.</source>
      <translation>Con 0, solo hace lo que ya sabe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>It is not printed.</source>
      <translation>No se imprime.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Add a kind of work…</source>
      <translation>Añadir un tipo de trabajo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Coach</source>
      <translation>Monitor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Any job</source>
      <translation>Cualquier producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Needs none</source>
      <translation>No necesita</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Cannot do (never printed)</source>
      <translation>No puede hacer (nunca se imprime)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Not with (at the same station or the next)</source>
      <translation>No junto a (en la misma estación o la contigua)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Keep apart</source>
      <translation>Mantener separados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change what they cannot do</source>
      <translation>Cambiar lo que no puede hacer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Add a kind of work</source>
      <translation>Añadir un tipo de trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>What can they not do? Such as: soldering</source>
      <translation>¿Qué no puede hacer? Por ejemplo: soldar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Knows it</source>
      <translation>Ya la sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Days at it</source>
      <translation>Días de práctica</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Time</source>
      <translation>Tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>First timed</source>
      <translation>1.ª medición</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Last timed</source>
      <translation>Última medición</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change</source>
      <translation>Variación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Cannot</source>
      <translation>No puede</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Reached</source>
      <translation>Alcanzada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change a goal</source>
      <translation>Cambiar una meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Mark as known</source>
      <translation>Marcar como aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>A project has 1 to {limit} jobs.</source>
      <translation>Un proyecto tiene de 1 a {limit} productos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>The weeks are repeated or out of order.</source>
      <translation>Las semanas están repetidas o desordenadas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>Untitled</source>
      <translation>Sin título</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>There is already a worker named "{name}".</source>
      <translation>Ya existe un trabajador llamado "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>Copy of {name}</source>
      <translation>Copia de {name}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>There is already a job named "{name}".</source>
      <translation>Ya existe un producto llamado "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>The variant "{name}" has orders.</source>
      <translation>La variante "{name}" tiene pedidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>This job is part of published weeks. Finish it instead.</source>
      <translation>Este producto forma parte de semanas publicadas. En vez de eliminarlo, finalícelo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>Job {number}</source>
      <translation>Producto {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/orders.py"></location>
      <source>The due date is in the past.</source>
      <translation>La fecha de entrega ya pasó.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/orders.py"></location>
      <source>"{job}" has no variant "{variant}".</source>
      <translation>"{job}" no tiene la variante "{variant}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/people.py"></location>
      <source>A name cannot be empty.</source>
      <translation>El nombre no puede estar vacío.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/people.py"></location>
      <source>"{name}" cannot both need "{other}" as a companion and be kept from them.</source>
      <translation>"{name}" no puede necesitar a "{other}" como acompañante y, a la vez, estar lejos de esa persona.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/weeks.py"></location>
      <source>The project already has that week.</source>
      <translation>El proyecto ya tiene esa semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/weeks.py"></location>
      <source>The calendar ends in {year}.</source>
      <translation>El calendario termina en {year}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/erasing.py"></location>
      <source>Erased person {number}</source>
      <translation>Persona borrada {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Work centre</source>
      <translation>Centro de trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>3 jobs, 20 people and 4 orders. Plan a week, and see when each is done.</source>
      <translation>3 productos, 20 personas y 4 pedidos. Planifique una semana y vea cuándo se termina cada uno.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Kit packing</source>
      <translation>Embalaje de kits</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>16 tasks and 5 workers. Small enough to take in at a glance.</source>
      <translation>16 tareas y 5 trabajadores. Pequeña, para verla de un vistazo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Desk lamp</source>
      <translation>Lámpara de escritorio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>28 tasks and 7 workers. A good one for planning a week.</source>
      <translation>28 tareas y 7 trabajadores. Buena para planificar una semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Coffee machine</source>
      <translation>Cafetera</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>70 tasks and 10 workers. Watch the search work on a hard line.</source>
      <translation>70 tareas y 10 trabajadores. Vea la búsqueda en una línea difícil.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Bird house</source>
      <translation>Casita para pájaros</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>20 tasks and 6 workers. Built from standard times and paces.</source>
      <translation>20 tareas y 6 trabajadores. Hecha con tiempos estándar y ritmos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Gift boxes</source>
      <translation>Cajas de regalo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>8 tasks and 12 workers. People share stations, so all have work.</source>
      <translation>8 tareas y 12 trabajadores. Al compartir estaciones, todos trabajan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project could not be opened again. Undo the last changes. {cause}</source>
      <translation>No se podría volver a abrir el proyecto. Deshaga los últimos cambios. {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project is larger than the limit of {limit} MB.</source>
      <translation>El proyecto supera el límite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>It does not name a known format and version.</source>
      <translation>No indica un formato y una versión conocidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project was saved by a newer ALWABP Planner (file format {version}; this one reads up to {limit}). Update the application to open it.</source>
      <translation>El proyecto se guardó con un ALWABP Planner más reciente (formato de archivo {version}; este lee hasta el {limit}). Actualice la aplicación para abrirlo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/archive.py"></location>
      <source>The week of {day} was altered.</source>
      <translation>La semana del {day} fue alterada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/archive.py"></location>
      <source>It has more entries than a project can hold.</source>
      <translation>Tiene más entradas de las que admite un proyecto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Job "{name}"</source>
      <translation>Producto "{name}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Order "{name}"</source>
      <translation>Pedido "{name}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The count of {day}</source>
      <translation>El recuento del {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A job has two counts for one day.</source>
      <translation>Un producto tiene dos recuentos para un mismo día.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The usual absence is from 0 to 100%.</source>
      <translation>La ausencia habitual va del 0 al 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The week of {day}</source>
      <translation>La semana del {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A forecast is out of order.</source>
      <translation>Una previsión tiene los valores desordenados.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>It names a person who does not exist.</source>
      <translation>Nombra a una persona que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Nobody can be kept beside or apart from themselves.</source>
      <translation>Nadie puede estar al lado ni lejos de sí mismo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Weekdays are numbered from 0 to 6.</source>
      <translation>Los días de la semana se numeran de 0 a 6.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>It names a job that does not exist.</source>
      <translation>Nombra un producto que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A time of day cannot have a time zone.</source>
      <translation>Una hora del día no puede tener zona horaria.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The number {number} is out of range.</source>
      <translation>El número {number} está fuera de los límites.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A reading names a task or worker that does not exist.</source>
      <translation>Una lectura nombra una tarea o un trabajador que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The id {id} is repeated or out of range.</source>
      <translation>El identificador {id} está repetido o fuera de rango.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" refers to a task or worker that does not exist.</source>
      <translation>La tarea "{task}" se refiere a una tarea o a un trabajador que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" lies outside the graph.</source>
      <translation>La tarea "{task}" está fuera del grafo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" lists a worker twice.</source>
      <translation>La tarea "{task}" incluye a un trabajador dos veces.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" must be done once for 1 to {limit} units.</source>
      <translation>La tarea "{task}" debe hacerse una vez cada 1 a {limit} unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A rule names a task, worker or station that does not exist.</source>
      <translation>Una regla nombra una tarea, un trabajador o una estación que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A plan has an id that is out of range.</source>
      <translation>Un plan tiene un identificador fuera de los límites.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A variant's share of a mix is out of range.</source>
      <translation>La proporción de una variante en la mezcla está fuera de los límites.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}", worker "{worker}": {fault}.</source>
      <translation>Tarea "{task}", trabajador "{worker}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" has a time with too many digits.</source>
      <translation>La tarea "{task}" tiene un tiempo con demasiados dígitos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/lock.py"></location>
      <source>It is open in a window on the computer "{computer}". Close it there first.</source>
      <translation>Está abierto en una ventana del equipo "{computer}". Ciérrelo allí primero.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/lock.py"></location>
      <source>Another command is changing it, on the computer "{computer}".</source>
      <translation>Otro comando lo está cambiando, en el equipo "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/records.py"></location>
      <source>The project is damaged and was not opened: {cause}</source>
      <translation>El proyecto está dañado y no se abrió: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/rights.py"></location>
      <source>Saving here would change who may open the file.</source>
      <translation>Guardar aquí cambiaría quién puede abrir el archivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The disk is full.</source>
      <translation>El disco está lleno.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The file or its folder is read-only, or another program is using it.</source>
      <translation>El archivo o su carpeta es de solo lectura, u otro programa lo está usando.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The folder does not exist, or its drive is not connected.</source>
      <translation>La carpeta no existe, o su unidad no está conectada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>{likely} an hour</source>
      <translation>{likely} por hora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>about {likely} an hour ({low} to {high})</source>
      <translation>aprox. {likely} por hora ({low} a {high})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>about {likely} ({low} to {high})</source>
      <translation>aprox. {likely} ({low} a {high})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>The station goes on with {names}.</source>
      <translation>La estación sigue con {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>{name} stands in.</source>
      <translation>Cubre {name}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>The line waits.</source>
      <translation>La línea espera.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/timing_advice.py"></location>
      <source>All of the times in use are measured.</source>
      <translation>Todos los tiempos en uso son medidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/timing_advice.py"></location>
      <source>Times that are estimates: {count} of {total}, or {share}% of the work.</source>
      <translation>Tiempos que son estimaciones: {count} de {total}, o el {share}% del trabajo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/__init__.py"></location>
      <source>Spreadsheets</source>
      <translation>Hojas de cálculo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/__init__.py"></location>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New tasks: {names}.</source>
      <translation>Tareas nuevas: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New workers: {names}.</source>
      <translation>Trabajadores nuevos: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Deleted tasks: {names}.</source>
      <translation>Tareas eliminadas: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Deleted workers: {names}.</source>
      <translation>Trabajadores eliminados: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The predecessors change for {names}.</source>
      <translation>Cambian las predecesoras de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The standard time changes for {names}.</source>
      <translation>El tiempo estándar cambia para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The pace changes for {names}.</source>
      <translation>El ritmo cambia para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The needs change for {names}.</source>
      <translation>Cambian los requisitos de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The variants or the units change for {names}.</source>
      <translation>Cambian las variantes o las unidades de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The note changes for {names}.</source>
      <translation>Cambia la nota de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>{count} rule goes with them.</source>
      <translation>También se elimina {count} regla.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>{count} rules go with them.</source>
      <translation>También se eliminan {count} reglas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New stopwatch readings: {count}.</source>
      <translation>Nuevas lecturas de cronómetro: {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Times that change: {count}.</source>
      <translation>Tiempos que cambian: {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Task "{task}", converted to the unit of the line: {fault}.</source>
      <translation>Tarea "{task}", convertida a la unidad de la línea: {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>"{name}" has no tasks.</source>
      <translation>"{name}" no tiene tareas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>{name} has another pace or other days in that project; those here hold.</source>
      <translation>{name} tiene otro ritmo u otros días en ese proyecto; valen los de aquí.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>The week of {day} is a draft again, with the plans of both projects.</source>
      <translation>La semana del {day} vuelve a ser un borrador, con los planes de ambos proyectos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>In the week of {day}, both projects plan {names} at the same time.</source>
      <translation>En la semana del {day}, ambos proyectos cuentan con {names} al mismo tiempo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is in the past</source>
      <translation>{text} está en el pasado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is in the future</source>
      <translation>{text} está en el futuro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>this job has another count for {text}</source>
      <translation>este producto tiene otro recuento para {text}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>No headings like "Job, Quantity, Due" were found.</source>
      <translation>No se encontraron encabezados como "Producto, Cantidad, Entrega".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>No headings like "Job, Day, Good units" were found.</source>
      <translation>No se encontraron encabezados como "Producto, Día, Unidades buenas".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>the date is missing</source>
      <translation>falta la fecha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is not a whole number from {least} to {most}</source>
      <translation>{text} no es un número entero de {least} a {most}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is not a date; write it as 2027-03-31</source>
      <translation>{text} no es una fecha; escríbala como 2027-03-31</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>this job has no variant {text}</source>
      <translation>este producto no tiene la variante {text}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>the order cannot start after it is due</source>
      <translation>el pedido no puede empezar después de su entrega</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>no column is headed "Job"</source>
      <translation>ninguna columna tiene el encabezado "Producto"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>there is no job {text}; the jobs are {names}</source>
      <translation>no existe el producto {text}; los productos son {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>Each Is a Job</source>
      <translation>Cada una es un producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new job</source>
      <translation>{count} producto nuevo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new jobs</source>
      <translation>{count} productos nuevos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new person</source>
      <translation>{count} persona nueva</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new people</source>
      <translation>{count} personas nuevas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} order</source>
      <translation>{count} pedido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} orders</source>
      <translation>{count} pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} day's count</source>
      <translation>{count} recuento diario</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} days' counts</source>
      <translation>{count} recuentos diarios</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/job.py"></location>
      <source>An allowance is from 0 to {limit}%.</source>
      <translation>El suplemento va del 0 al {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>A task cannot come before itself: {path}.</source>
      <translation>Una tarea no puede ir antes de sí misma: {path}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>Task {number}</source>
      <translation>Tarea {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>Worker {number}</source>
      <translation>Trabajador {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>There is already a task named "{name}".</source>
      <translation>Ya existe una tarea llamada "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/estimate_edits.py"></location>
      <source>Task "{task}", standard time: {fault}.</source>
      <translation>Tarea "{task}", tiempo estándar: {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>"{text}" is not a pace; write a percentage, such as 80</source>
      <translation>"{text}" no es un ritmo; escriba un porcentaje, como 80</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>a pace is a percentage; write 80 for someone who makes 8 while others make 10</source>
      <translation>el ritmo es un porcentaje; escriba 80 para quien hace 8 mientras otros hacen 10</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>Worker "{worker}": {fault}.</source>
      <translation>Trabajador "{worker}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>The line has no tasks.</source>
      <translation>La línea no tiene tareas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Two tasks are named "{name}".</source>
      <translation>Dos tareas se llaman "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Two workers are named "{name}".</source>
      <translation>Dos trabajadores se llaman "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>"{task}" has no standard time yet. Enter one, or a time for a worker.</source>
      <translation>"{task}" aún no tiene tiempo estándar. Indíquelo, o indique el tiempo de un trabajador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Nobody can do "{task}". Enter a time for at least one worker.</source>
      <translation>Nadie puede hacer "{task}". Indique el tiempo de al menos un trabajador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Only "{worker}" can do "{task}": the line stops if they are away.</source>
      <translation>Solo "{worker}" puede hacer "{task}": si falta, la línea se detiene.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>While the others are barred, only "{worker}" can do "{task}".</source>
      <translation>Mientras dure el veto a los demás, solo "{worker}" puede hacer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>From {day}, the rules leave nobody who can do "{task}".</source>
      <translation>A partir del {day}, las reglas no dejan a nadie que pueda hacer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>"{worker}" has no times yet, so their station would stay empty.</source>
      <translation>"{worker}" aún no tiene tiempos, así que su estación quedaría vacía.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Pin a Task to a Worker</source>
      <translation>Fijar una tarea a un trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Only this worker will be given the task, so nobody shares their station.</source>
      <translation>Solo este trabajador recibirá la tarea, así que nadie comparte su estación.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{task}" is pinned to "{worker}".</source>
      <translation>"{task}" está fijada a "{worker}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>only this worker does this task, when present</source>
      <translation>solo este trabajador hace esta tarea, cuando está presente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;From:</source>
      <translation>&amp;Desde:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;Until:</source>
      <translation>&amp;Hasta:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Bar a Worker from a Task</source>
      <translation>Vetar una tarea para un trabajador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>The worker will not be given the task on these days. Their time is kept.</source>
      <translation>El trabajador no recibirá la tarea en estos días. Su tiempo se conserva.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}".</source>
      <translation>"{task}" está vetada para "{worker}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>The last day is before the first day.</source>
      <translation>El último día es anterior al primero.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" from {first} to {last}.</source>
      <translation>"{task}" está vetada para "{worker}" del {first} al {last}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" from {first} on.</source>
      <translation>"{task}" está vetada para "{worker}" a partir del {first}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" until {last}.</source>
      <translation>"{task}" está vetada para "{worker}" hasta el {last}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;Periods a week:</source>
      <translation>&amp;Períodos por semana:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Limit a Strenuous Task</source>
      <translation>Limitar una tarea fatigosa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Weekly plans will give nobody this task for more periods than this.</source>
      <translation>Los planes semanales no darán esta tarea a nadie durante más períodos que estos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{task}" is strenuous: at most {periods} a week for each person.</source>
      <translation>"{task}" es fatigosa: como máximo {periods} por semana para cada persona.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>A strenuous task needs at least one period a week.</source>
      <translation>Una tarea fatigosa necesita al menos un período por semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>{count} period</source>
      <translation>{count} período</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>{count} periods</source>
      <translation>{count} períodos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Tie a Task to a Station</source>
      <translation>Vincular una tarea a una estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>For instance where a machine is fixed. Station 1 starts the line.</source>
      <translation>Por ejemplo, donde hay una máquina fija. La estación 1 inicia la línea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>"{task}" must be at station {station}.</source>
      <translation>"{task}" debe estar en la estación {station}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Limit a Worker to Certain Stations</source>
      <translation>Limitar a un trabajador a ciertas estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>For instance to those with wheelchair access. Station 1 starts the line.</source>
      <translation>Por ejemplo, a las accesibles en silla de ruedas. La estación 1 inicia la línea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>"{worker}" works only at these stations: {stations}.</source>
      <translation>"{worker}" solo trabaja en estas estaciones: {stations}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Choose at least one station.</source>
      <translation>Elija al menos una estación.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Keep Tasks Together</source>
      <translation>Mantener tareas juntas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>One station will do all these tasks, and any that must come between them.</source>
      <translation>Una sola estación hará todas estas tareas, y las que deban ir entre ellas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>{tasks} stay together at one station.</source>
      <translation>{tasks} van juntas en una estación.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Choose at least two tasks to keep together.</source>
      <translation>Elija al menos dos tareas para mantener juntas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Task:</source>
      <translation>&amp;Tarea:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Tasks:</source>
      <translation>&amp;Tareas:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Worker:</source>
      <translation>T&amp;rabajador:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Station:</source>
      <translation>&amp;Estación:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Stations:</source>
      <translation>&amp;Estaciones:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>&amp;People:</source>
      <translation>&amp;Personas:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Let People Share a Station</source>
      <translation>Permitir que varias personas compartan una estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Up to this many people work side by side at a station. Each does all of its tasks, on their own units.</source>
      <translation>Hasta este número de personas trabaja lado a lado en una estación. Cada una hace todas las tareas de la estación, en sus propias unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>People per station: at most {people}.</source>
      <translation>Personas por estación: como máximo {people}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A station takes 1 to {limit} people.</source>
      <translation>Una estación admite de 1 a {limit} personas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>up to this many people work side by side at a station</source>
      <translation>hasta este número de personas trabaja lado a lado en una estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Limit the Number of Stations</source>
      <translation>Limitar el número de estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>No more stations than this will have tasks. Let people share stations, so that everyone has work.</source>
      <translation>Como máximo este número de estaciones tendrá tareas. Deje que las personas compartan estaciones, para que todos tengan trabajo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Stations in use: at most {benches}.</source>
      <translation>Estaciones en uso: como máximo {benches}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A line has 1 to {limit} stations.</source>
      <translation>Una línea tiene de 1 a {limit} estaciones.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>at most this many stations have tasks</source>
      <translation>como máximo este número de estaciones tiene tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Limit the People on a Task</source>
      <translation>Limitar las personas en una tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>For instance where there is only one press. The task's station will have no more people than this.</source>
      <translation>Por ejemplo, cuando hay una sola prensa. La estación de la tarea tendrá como máximo este número de personas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>People on "{task}" at once: at most {people}.</source>
      <translation>Personas en "{task}" a la vez: como máximo {people}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A task takes 1 to {limit} people.</source>
      <translation>Una tarea admite de 1 a {limit} personas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>at most this many people do this task at once</source>
      <translation>como máximo este número de personas hace esta tarea a la vez</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Let a Worker Work Alone</source>
      <translation>Dar a un trabajador una estación propia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Nobody else will be put at this worker's station.</source>
      <translation>No se pondrá a nadie más en la estación de este trabajador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>"{worker}" works alone.</source>
      <translation>"{worker}" no comparte estación.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>this worker never shares a station</source>
      <translation>este trabajador nunca comparte una estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>A job has up to {limit} variants, each with a name of its own.</source>
      <translation>Un producto tiene hasta {limit} variantes, cada una con su propio nombre.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>"{task}" must belong to at least one variant.</source>
      <translation>"{task}" debe pertenecer al menos a una variante.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>The variant "{name}" needs at least one task.</source>
      <translation>La variante "{name}" necesita al menos una tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>"{task}" can be done once per 1 to {limit} units.</source>
      <translation>"{task}" puede hacerse una vez cada 1 a {limit} unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>An order's booked units do not add up.</source>
      <translation>Las unidades anotadas en un pedido no cuadran.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>A quantity is from 1 to {limit}.</source>
      <translation>La cantidad va de 1 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>An order cannot start after it is due.</source>
      <translation>Un pedido no puede empezar después de su entrega.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>A count is from 0 to {limit}.</source>
      <translation>El recuento va de 0 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>lifting</source>
      <translation>levantar peso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>standing</source>
      <translation>estar de pie</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>reading</source>
      <translation>leer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>counting</source>
      <translation>contar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>A shift lasts more than 0 and at most 24 hours.</source>
      <translation>Un turno dura más de 0 y como máximo 24 horas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>The breaks must lie within the working day, one after another.</source>
      <translation>Las pausas deben quedar dentro de la jornada, una tras otra.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>Leave cannot end before it begins.</source>
      <translation>Las vacaciones no pueden terminar antes de empezar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>An appointment must end after it begins.</source>
      <translation>Una cita debe terminar después de empezar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>Learners are 0 to 500% slower, for 1 to 60 days.</source>
      <translation>Los aprendices son de 0 a 500% más lentos, durante 1 a 60 días.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Sun</source>
      <translation>Sol</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Fish</source>
      <translation>Pez</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Tree</source>
      <translation>Árbol</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>House</source>
      <translation>Casa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Apple</source>
      <translation>Manzana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Boat</source>
      <translation>Barco</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Flower</source>
      <translation>Flor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Car</source>
      <translation>Coche</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Moon</source>
      <translation>Luna</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Umbrella</source>
      <translation>Paraguas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Bird</source>
      <translation>Pájaro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cup</source>
      <translation>Taza</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Butterfly</source>
      <translation>Mariposa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Bell</source>
      <translation>Campana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cat</source>
      <translation>Gato</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Balloon</source>
      <translation>Globo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Mushroom</source>
      <translation>Seta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Kite</source>
      <translation>Cometa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Carrot</source>
      <translation>Zanahoria</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cloud</source>
      <translation>Nube</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Circle</source>
      <translation>Círculo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Square</source>
      <translation>Cuadrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Triangle</source>
      <translation>Triángulo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Star</source>
      <translation>Estrella</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Heart</source>
      <translation>Corazón</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Diamond</source>
      <translation>Rombo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cross</source>
      <translation>Cruz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Ring</source>
      <translation>Anillo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Arrow</source>
      <translation>Flecha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Hexagon</source>
      <translation>Hexágono</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Arch</source>
      <translation>Arco</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Lightning</source>
      <translation>Rayo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Red</source>
      <translation>Rojo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Blue</source>
      <translation>Azul</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Green</source>
      <translation>Verde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Yellow</source>
      <translation>Amarillo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Purple</source>
      <translation>Morado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Orange</source>
      <translation>Naranja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Pink</source>
      <translation>Rosa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Black</source>
      <translation>Negro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A station's sign has a shape or a colour that does not exist.</source>
      <translation>La señal de una estación tiene una forma o un color que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A picture is not a small PNG or JPEG file.</source>
      <translation>Una imagen no es un archivo PNG o JPEG pequeño.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>The project's pictures would take more than {limit} MB. Remove some first.</source>
      <translation>Las imágenes del proyecto ocuparían más de {limit} MB. Quite algunas antes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A worker has a symbol that does not exist.</source>
      <translation>Un trabajador tiene un símbolo que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A sign belongs to a station that does not exist.</source>
      <translation>Una señal pertenece a una estación que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>Last published week</source>
      <translation>Última semana publicada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>The Balance page's plan</source>
      <translation>El plan del balanceo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>"{after}" cannot be at an earlier station than "{before}".</source>
      <translation>"{after}" no puede estar en una estación anterior a la de "{before}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/request.py"></location>
      <source>Nothing is left to plan: every period is past, locked or a holiday.</source>
      <translation>No queda nada por planificar: todos los períodos ya pasaron, están bloqueados o son festivos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/running.py"></location>
      <source>The line's time unit has changed since this week was published.</source>
      <translation>La unidad de tiempo de la línea cambió desde que se publicó esta semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>No task was found for some people: {days}.</source>
      <translation>No se encontró tarea para algunas personas: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>The line is slower than its orders ask for: {days}.</source>
      <translation>La línea es más lenta de lo que exigen sus pedidos: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>The week is {percent}% slower than its fastest plans, not {limit}%.</source>
      <translation>La semana es un {percent}% más lenta que sus planes más rápidos, no un {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>More than {limit}% slower than the fastest plan: {days}.</source>
      <translation>Más de un {limit}% más lento que el plan más rápido: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, some tasks change station: {days}.</source>
      <translation>Para que todos tengan trabajo a este ritmo, algunas tareas cambian de estación: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, more than {limit} tasks change station: {days}.</source>
      <translation>Para que todos tengan trabajo a este ritmo, más de {limit} tareas cambian de estación: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, some tasks leave their station: {days}.</source>
      <translation>Para que todos tengan trabajo a este ritmo, algunas tareas dejan su estación: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/week_edits.py"></location>
      <source>Adjusted by hand</source>
      <translation>Ajuste manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>New on the line: {names}.</source>
      <translation>Se añadieron a la línea: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>No longer on the line: {names}.</source>
      <translation>Ya no están en la línea: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>Not present: {names}.</source>
      <translation>Ausentes: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>Without a station: {names}.</source>
      <translation>Sin estación: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>The time has changed for {names}.</source>
      <translation>Cambió el tiempo de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>The order of work has changed for {names}.</source>
      <translation>Cambió el orden de trabajo de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/plan.py"></location>
      <source>A plan is empty, or has a task or a worker twice.</source>
      <translation>Un plan está vacío, o repite una tarea o un trabajador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/across_jobs.py"></location>
      <source>More people have a new task than can usually be taught at once: {days}.</source>
      <translation>Hay más personas con una tarea nueva de las que se suele poder enseñar a la vez: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/planner.py"></location>
      <source>No job has work this week. Add an order, or make a job standing.</source>
      <translation>Ningún producto tiene trabajo esta semana. Añada un pedido o ponga un producto en producción continua.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>The least change</source>
      <translation>El menor cambio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>The best output</source>
      <translation>La mejor producción</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>A coach steps in</source>
      <translation>Entra un monitor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>Planned anew</source>
      <translation>Planificado desde cero</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/status.py"></location>
      <source>{period}: on two jobs at once: {names}.</source>
      <translation>{period}: en dos productos a la vez: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/storing.py"></location>
      <source>The week's days have changed since these plans were made.</source>
      <translation>Los días de la semana cambiaron desde que se hicieron estos planes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/capacity.py"></location>
      <source>The job is paused or finished, or has no tasks.</source>
      <translation>El producto está en pausa o finalizado, o no tiene tareas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/outlook.py"></location>
      <source>"{order}". {now} Before: {then}</source>
      <translation>"{order}". {now} Antes: {then}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{job}" is left out: {reason}</source>
      <translation>"{job}" queda fuera: {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>Every job is paused or finished, or has no tasks.</source>
      <translation>Todos los productos están en pausa o finalizados, o no tienen tareas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>No order is open, so the week is planned as standing work.</source>
      <translation>No hay pedidos abiertos, así que la semana se planifica como producción continua.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" is {missing} short on {due}.</source>
      <translation>"{order}" se queda con {missing} de menos el {due}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" falls {missing} behind the pace that it needs for {due}.</source>
      <translation>"{order}" queda {missing} por detrás del ritmo que necesita para el {due}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" was due on {due}, and {missing} are still to make.</source>
      <translation>"{order}" debía entregarse el {due}, y aún quedan {missing} por hacer.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>It could be done by {day}.</source>
      <translation>Podría terminarse para el {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{minutes} minutes more a day would make it up.</source>
      <translation>Con {minutes} minutos más al día se recuperaría.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: "{job}" cannot run, because nobody present can do "{task}".</source>
      <translation>{days}: no se puede fabricar "{job}", porque ninguno de los presentes puede hacer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: no work for {names}.</source>
      <translation>{days}: sin trabajo para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: the orders are done. Add one, or make a job standing work.</source>
      <translation>{days}: los pedidos están terminados. Añada uno o ponga un producto en producción continua.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: {names} cannot work on the job they are tied to.</source>
      <translation>{days}: no es posible poner a {names} en su producto vinculado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: filling in: {names}.</source>
      <translation>{days}: de refuerzo: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Done</source>
      <translation>Hecho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>On time</source>
      <translation>A tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>At risk</source>
      <translation>En riesgo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Late</source>
      <translation>Atrasado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Due later</source>
      <translation>Más adelante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>on {likely}, by the forecast.</source>
      <translation>el {likely}, según la previsión.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>on {likely}.</source>
      <translation>el {likely}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{planned} of {quantity} by {horizon}.</source>
      <translation>{planned} de {quantity} para el {horizon}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>by {safe}.</source>
      <translation>para el {safe}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>likely {likely}, safe by {safe}.</source>
      <translation>probable el {likely}, seguro para el {safe}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>likely {likely}, but up to {short} short on {due}.</source>
      <translation>probable el {likely}, pero pueden faltar hasta {short} el {due}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{short} short on {due}, likely done on {likely}.</source>
      <translation>faltan {short} el {due}; se terminaría el {likely}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{short} short on {due}, and not done by {horizon}.</source>
      <translation>faltan {short} el {due}, y no se termina para el {horizon}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>All {count} orders on time</source>
      <translation>Los {count} pedidos a tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order late</source>
      <translation>{count} pedido atrasado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders late</source>
      <translation>{count} pedidos atrasados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order at risk</source>
      <translation>{count} pedido en riesgo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders at risk</source>
      <translation>{count} pedidos en riesgo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order on time</source>
      <translation>{count} pedido a tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders on time</source>
      <translation>{count} pedidos a tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order due later</source>
      <translation>{count} pedido para más adelante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders due later</source>
      <translation>{count} pedidos para más adelante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Monday</source>
      <translation>Lunes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Tuesday</source>
      <translation>Martes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Wednesday</source>
      <translation>Miércoles</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Thursday</source>
      <translation>Jueves</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Friday</source>
      <translation>Viernes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Saturday</source>
      <translation>Sábado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Sunday</source>
      <translation>Domingo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{day} morning</source>
      <translation>{day}, mañana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{day} afternoon</source>
      <translation>{day}, tarde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>A move names a station that does not exist.</source>
      <translation>Un traslado nombra una estación que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>A period lasts up to 24 hours, in quarters of an hour.</source>
      <translation>Un período dura hasta 24 horas, en cuartos de hora.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{time} is not a cycle time.</source>
      <translation>{time} no es un tiempo de ciclo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>The allowed slowdown must be from 0 to {limit}%.</source>
      <translation>La pérdida de ritmo admitida debe ser de 0 a {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>The time limit is at most {limit} s.</source>
      <translation>El límite de tiempo es como máximo de {limit} s.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A task is learnt in 1 to {limit} periods.</source>
      <translation>Una tarea se aprende en 1 a {limit} períodos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A layout names a task twice, or a station that does not exist.</source>
      <translation>Una disposición nombra una tarea dos veces, o una estación que no existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A cap on tasks must be from 0 to {limit}.</source>
      <translation>Un límite de tareas debe ser de 0 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/week.py"></location>
      <source>A week starts on a Monday in the years {first} to {last}.</source>
      <translation>Una semana empieza en un lunes de los años {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/week.py"></location>
      <source>A period lies outside the week of {day}.</source>
      <translation>Un período está fuera de la semana del {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/board.py"></location>
      <source>Who is at which station</source>
      <translation>Quién está en qué estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/board.py"></location>
      <source>new to this person</source>
      <translation>nueva para esta persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{project} development</source>
      <translation>Desarrollo de {project}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Everyone</source>
      <translation>Todos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Person</source>
      <translation>Persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;Who</source>
      <translation>&amp;Quién</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;From</source>
      <translation>D&amp;esde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;To</source>
      <translation>H&amp;asta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Development report</source>
      <translation>Informe de desarrollo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work is as in the published weeks. A task counts as learned by days of practice, not by a test. Pace is from the stopwatch alone.</source>
      <translation>El trabajo es el de las semanas publicadas. Una tarea cuenta como aprendida por los días de práctica, no por una prueba. El ritmo procede solo del cronómetro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>The coach's words</source>
      <translation>Comentarios del monitor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{count} day of work</source>
      <translation>{count} día de trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{count} days of work</source>
      <translation>{count} días de trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Hours, as planned</source>
      <translation>Horas planificadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Days</source>
      <translation>Días</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No work is recorded.</source>
      <translation>No hay trabajo registrado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Known</source>
      <translation>Ya la sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>other work</source>
      <translation>otros trabajos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Not yet</source>
      <translation>Aún no</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Still learning</source>
      <translation>Aún aprendiendo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work by job</source>
      <translation>Trabajo por producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work by kind</source>
      <translation>Trabajo por tipo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Kind of work</source>
      <translation>Tipo de trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Goals</source>
      <translation>Metas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No goals are set.</source>
      <translation>No hay metas fijadas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Then</source>
      <translation>Antes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Now</source>
      <translation>Ahora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Not timed.</source>
      <translation>Sin cronometrar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Tasks learned</source>
      <translation>Tareas aprendidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Learned</source>
      <translation>Aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No new task.</source>
      <translation>Ninguna tarea nueva.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{share} less time</source>
      <translation>{share} menos de tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{share} more time</source>
      <translation>{share} más de tiempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Print or export</source>
      <translation>Imprimir o exportar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Pictur&amp;es…</source>
      <translation>Imá&amp;genes…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save as &amp;spreadsheet…</source>
      <translation>Guardar como &amp;hoja de cálculo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save as P&amp;DF…</source>
      <translation>Guardar como P&amp;DF…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>&amp;Print…</source>
      <translation>&amp;Imprimir…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>{count} page</source>
      <translation>{count} página</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>{count} pages</source>
      <translation>{count} páginas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>There is nothing to print with these choices.</source>
      <translation>No hay nada que imprimir con estas opciones.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>PDF document (*.pdf)</source>
      <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Excel workbook (*.xlsx)</source>
      <translation>Libro de Excel (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>OpenDocument spreadsheet (*.ods)</source>
      <translation>Hoja de cálculo OpenDocument (*.ods)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>CSV text (*.csv)</source>
      <translation>Texto CSV (*.csv)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save the sheets</source>
      <translation>Guardar las hojas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Saved as "{file}".</source>
      <translation>Guardado como "{file}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>The sheets could not be printed. Check the printer, or save a PDF.</source>
      <translation>No se pudieron imprimir las hojas. Revise la impresora o guarde un PDF.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Paper</source>
      <translation>Papel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Pape&amp;r</source>
      <translation>&amp;Papel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Only the pages that &amp;changed</source>
      <translation>Solo las páginas que &amp;cambiaron</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>All jobs</source>
      <translation>Todos los productos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Which job to print</source>
      <translation>Qué producto imprimir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Sheets</source>
      <translation>Hojas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A plan is outdated or breaks a rule. The sheets mark it with (!).</source>
      <translation>Un plan está desactualizado o incumple una regla. Las hojas lo marcan con (!).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Part of the week has no plan yet.</source>
      <translation>Parte de la semana aún no tiene plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Wall &amp;board</source>
      <translation>Ta&amp;blero de pared</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>S&amp;ummary</source>
      <translation>&amp;Resumen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With t&amp;asks, if they fit</source>
      <translation>Con las t&amp;areas, si caben</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A sheet per s&amp;tation</source>
      <translation>Una hoja por &amp;estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With t&amp;imes</source>
      <translation>Con los &amp;tiempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With the tasks' &amp;notes</source>
      <translation>Con las &amp;notas de las tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A card shows no times, and of others only who shares the station.</source>
      <translation>La ficha no muestra tiempos y, de los demás, solo quién comparte la estación.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A large-print card per &amp;worker</source>
      <translation>Una &amp;ficha en letra grande por persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Whose card to print</source>
      <translation>De quién imprimir la ficha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Change-&amp;over sheet</source>
      <translation>Hoja de tra&amp;slados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Coach's sheet: who &amp;learns what</source>
      <translation>Hoja del m&amp;onitor: quién aprende qué</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>What to time ne&amp;xt</source>
      <translation>Qué c&amp;ronometrar ahora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Making: {variants}</source>
      <translation>Se fabrica: {variants}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>When and who</source>
      <translation>Cuándo y quién</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Tasks, in working order</source>
      <translation>Tareas, en orden de trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Together, a unit every</source>
      <translation>Juntos, una unidad cada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>On average, a unit every</source>
      <translation>De media, una unidad cada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Appointment {times}</source>
      <translation>Cita {times}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>new to you</source>
      <translation>nueva para ti</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/pagination.py"></location>
      <source>Page {number} of {count}</source>
      <translation>Página {number} de {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/painting.py"></location>
      <source>Print preview</source>
      <translation>Vista previa de impresión</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/phrases.py"></location>
      <source>with {names}</source>
      <translation>con {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/phrases.py"></location>
      <source>No tasks</source>
      <translation>Sin tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Week of {day}</source>
      <translation>Semana del {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Week of {day} (draft)</source>
      <translation>Semana del {day} (borrador)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Balance of {day}</source>
      <translation>Balanceo del {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>{project} balance</source>
      <translation>Balanceo de {project}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Breaks a rule</source>
      <translation>Incumple una regla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>only {variants}</source>
      <translation>solo {variants}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>once every {count} units</source>
      <translation>una vez cada {count} unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Move, with its tools and parts</source>
      <translation>Trasladar, con herramientas y piezas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>From station</source>
      <translation>De la estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>To station</source>
      <translation>A la estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Set up as on the station sheets.</source>
      <translation>Monte como en las hojas de las estaciones.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Nothing moves.</source>
      <translation>No se traslada nada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Change-over</source>
      <translation>Traslados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>New tasks</source>
      <translation>Tareas nuevas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Nobody has a new task.</source>
      <translation>Nadie tiene tareas nuevas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Coach's sheet</source>
      <translation>Hoja del monitor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Estimate</source>
      <translation>Estimación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Date</source>
      <translation>Fecha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Start at the top: an error there changes the output most. Time {count} ordinary cycles of each, in {unit}. Write x if the person cannot do the task.</source>
      <translation>Empiece por arriba: ahí un error cambia más la producción. Cronometre {count} ciclos normales de cada una, en {unit}. Escriba x si la persona no puede hacer la tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>What to time next</source>
      <translation>Qué cronometrar ahora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Away {times}.</source>
      <translation>Ausente {times}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Holiday</source>
      <translation>Festivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Away</source>
      <translation>Ausente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Not planned</source>
      <translation>Sin planificar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Not in use</source>
      <translation>Sin uso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>No station</source>
      <translation>Sin estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Board</source>
      <translation>Tablero</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Who learns what</source>
      <translation>Quién aprende qué</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Output</source>
      <translation>Producción</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Warning</source>
      <translation>Aviso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Period</source>
      <translation>Período</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Sequence</source>
      <translation>Orden</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>Same as the &amp;System</source>
      <translation>Como en el &amp;sistema</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Light</source>
      <translation>&amp;Claro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Dark</source>
      <translation>&amp;Oscuro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Large</source>
      <translation>&amp;Grande</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Very Large</source>
      <translation>&amp;Muy grande</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Project details</source>
      <translation>Detalles del proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Printed at the top of each sheet</source>
      <translation>Se imprime en la cabecera de cada hoja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>&amp;Title</source>
      <translation>&amp;Título</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>&amp;Notes</source>
      <translation>&amp;Notas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Change the project details</source>
      <translation>Cambiar los detalles del proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Error log</source>
      <translation>Registro de errores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>No errors have been recorded.</source>
      <translation>No se ha registrado ningún error.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Balances and rotates an assembly line of workers with different abilities.</source>
      <translation>Hace el balanceo y la rotación de una línea de montaje con trabajadores de distintas capacidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Your data stays on this computer: the application never uses the network.</source>
      <translation>Sus datos se quedan en este equipo: la aplicación nunca usa la red.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>The methods follow the dissertation of M. C. O. Moreira (ICMC-USP, 2011).</source>
      <translation>Los métodos siguen la tesis de M. C. O. Moreira (ICMC-USP, 2011).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Built with Qt for Python, pyqtgraph, NumPy, Numba, python-mip and COIN-OR CBC, each under its own licence.</source>
      <translation>Hecho con Qt for Python, pyqtgraph, NumPy, Numba, python-mip y COIN-OR CBC, cada uno con su propia licencia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>About ALWABP Planner</source>
      <translation>Acerca de ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>You can still save your work. If this happens again, pass this log file on to whoever looks after the application:
{path}</source>
      <translation>Aún puede guardar su trabajo. Si vuelve a ocurrir, envíe este archivo de registro a quien se ocupa de la aplicación:
{path}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Something went wrong inside the application.</source>
      <translation>Se produjo un error interno en la aplicación.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Save &amp;As…</source>
      <translation>Guardar c&amp;omo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" has changed on disk since you opened it.</source>
      <translation>"{name}" cambió en el disco desde que lo abrió.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" is open in another window, on the computer "{computer}".</source>
      <translation>"{name}" está abierto en otra ventana, en el equipo "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>If both windows save it, one replaces the work of the other.</source>
      <translation>Si las dos ventanas lo guardan, una reemplazará el trabajo de la otra.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>A command is changing "{name}", on the computer "{computer}".</source>
      <translation>Un comando está cambiando "{name}", en el equipo "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Try again in a moment. Otherwise one replaces the work of the other.</source>
      <translation>Vuelva a intentarlo en un momento. Si no, uno reemplaza el trabajo del otro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" could not be saved.</source>
      <translation>No se pudo guardar "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>{cause}

Your work is still open here, and any earlier file is unchanged.</source>
      <translation>{cause}

Su trabajo sigue abierto aquí, y el archivo anterior, si lo hay, está intacto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Save &amp;Elsewhere…</source>
      <translation>Guardar en otro &amp;lugar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" was saved, but its backup could not be renewed.</source>
      <translation>Se guardó "{name}", pero no se pudo renovar su copia de seguridad.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>The disk may be nearly full, or another program is using the backup.</source>
      <translation>Puede que el disco esté casi lleno o que otro programa esté usando la copia de seguridad.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" could not be opened.</source>
      <translation>No se pudo abrir "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>There is a backup from {time}.</source>
      <translation>Hay una copia de seguridad del {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Open the &amp;Backup</source>
      <translation>Abrir la copia de &amp;seguridad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>You may not open the file or its folder, or another program is using it.</source>
      <translation>No tiene permiso para abrir el archivo o su carpeta, u otro programa lo está usando.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Their name, photo, times, absences and notes are removed, and this cannot be undone. Published weeks keep their figures.</source>
      <translation>Se quitan su nombre, foto, tiempos, ausencias y notas, y no se puede deshacer. Las semanas publicadas conservan sus cifras.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>The project is saved at once, and its backup is deleted.</source>
      <translation>El proyecto se guarda de inmediato y se elimina su copia de seguridad.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>This project is not saved yet. Any file that it came from stays as it is.</source>
      <translation>Este proyecto aún no se ha guardado. El archivo del que proceda queda como está.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Printed sheets, exports and your own copies of the file still name them.</source>
      <translation>Las hojas impresas, las exportaciones y sus propias copias del archivo siguen nombrando a la persona.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Erase "{name}"?</source>
      <translation>¿Borrar a "{name}"?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>&amp;Erase</source>
      <translation>&amp;Borrar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>These could not be cleared and may still name the person. Delete them.</source>
      <translation>No se pudieron limpiar estos archivos, que aún pueden nombrar a la persona. Elimínelos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>The application ended with unsaved work. A copy from {time} was kept.</source>
      <translation>La aplicación se cerró con trabajo sin guardar. Se conservó una copia ({time}).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>Restore It</source>
      <translation>Restaurarla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>Discard It</source>
      <translation>Descartarla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>The copy could not be restored.</source>
      <translation>No se pudo restaurar la copia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Projects and lines</source>
      <translation>Proyectos y líneas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Import a spreadsheet</source>
      <translation>Importar una hoja de cálculo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Save the changes to "{name}"?</source>
      <translation>¿Guardar los cambios en "{name}"?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>The search will stop. Saving keeps the best plan that it has found.</source>
      <translation>La búsqueda se detendrá. Al guardar se conserva el mejor plan encontrado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>They are lost if you do not save them.</source>
      <translation>Se perderán si no los guarda.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Save</source>
      <translation>&amp;Guardar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Don't Save</source>
      <translation>&amp;No guardar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Replace</source>
      <translation>&amp;Reemplazar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Nothing was erased, since the project could not be saved.</source>
      <translation>No se borró nada, porque no se pudo guardar el proyecto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Save As</source>
      <translation>Guardar como</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Saving here replaces those changes with yours.</source>
      <translation>Guardar aquí reemplaza esos cambios por los suyos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Open a &amp;Copy</source>
      <translation>Abrir &amp;una copia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Open Anyway</source>
      <translation>&amp;Abrir de todos modos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>{name} (paused)</source>
      <translation>{name} (en pausa)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>{name} (finished)</source>
      <translation>{name} (finalizado)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>This Job</source>
      <translation>Este producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Another job for the same people</source>
      <translation>Otro producto para las mismas personas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Add a Job</source>
      <translation>Nuevo producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Add a job</source>
      <translation>Añadir un producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Name, Variants and Allowance…</source>
      <translation>Nombre, variantes y suplemento…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Make a Copy</source>
      <translation>Hacer una copia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Copy the job</source>
      <translation>Copiar el producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Take It Up Again</source>
      <translation>Retomarlo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Pause It</source>
      <translation>Pausarlo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Finish It</source>
      <translation>Finalizarlo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete It</source>
      <translation>Eliminarlo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete this job and its orders?</source>
      <translation>¿Eliminar este producto y sus pedidos?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete the job</source>
      <translation>Eliminar el producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>One name on each line</source>
      <translation>Un nombre en cada línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>One after the other</source>
      <translation>Una tras otra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Mixed, by the orders' shares</source>
      <translation>Mezcladas, en proporción a los pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Variants run</source>
      <translation>Fabricación de las variantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Each variant gets a column in the table, where you tick its tasks.</source>
      <translation>Cada variante recibe una columna en la tabla, donde se marcan sus tareas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Name:</source>
      <translation>&amp;Nombre:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Allowance:</source>
      <translation>&amp;Suplemento:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>On top of the times, for rests and delays</source>
      <translation>Se suma a los tiempos, para descansos y demoras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Variants:</source>
      <translation>&amp;Variantes:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>They &amp;run:</source>
      <translation>Se &amp;fabrican:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/view.py"></location>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>ALWABP Planner manual</source>
      <translation>Manual de ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>&amp;Back</source>
      <translation>&amp;Atrás</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Search</source>
      <translation>Buscar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Search the manual</source>
      <translation>Buscar en el manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Contents</source>
      <translation>Contenido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Nothing found.</source>
      <translation>No se encontró nada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;File</source>
      <translation>&amp;Archivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;View</source>
      <translation>&amp;Ver</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Help</source>
      <translation>A&amp;yuda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;New</source>
      <translation>&amp;Nuevo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>New from a Spreads&amp;heet…</source>
      <translation>Nuevo desde una &amp;hoja de cálculo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Open &amp;Recent</source>
      <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Open an Examp&amp;le</source>
      <translation>Abrir un e&amp;jemplo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Close Project</source>
      <translation>&amp;Cerrar el proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Quit</source>
      <translation>&amp;Salir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Clear This List</source>
      <translation>&amp;Vaciar esta lista</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Project &amp;Details…</source>
      <translation>Detalles del &amp;proyecto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Undo</source>
      <translation>&amp;Deshacer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Undo: {step}</source>
      <translation>&amp;Deshacer: {step}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Redo</source>
      <translation>&amp;Rehacer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Redo: {step}</source>
      <translation>&amp;Rehacer: {step}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Start</source>
      <translation>&amp;Inicio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Recent projects and examples</source>
      <translation>Proyectos recientes y ejemplos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Switch &amp;Focus Between Side Bar and Page</source>
      <translation>Alternar el &amp;foco entre la barra lateral y la página</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Colours</source>
      <translation>&amp;Colores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Text Size</source>
      <translation>&amp;Tamaño del texto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Lan&amp;guage</source>
      <translation>I&amp;dioma</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Manual</source>
      <translation>&amp;Manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>The manual for this page</source>
      <translation>El manual de esta página</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Show the Error &amp;Log</source>
      <translation>Mostrar el &amp;registro de errores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;About ALWABP Planner</source>
      <translation>&amp;Acerca de ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>To&amp;day</source>
      <translation>&amp;Hoy</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Who is where, sick calls and the evening's counts</source>
      <translation>Quién está dónde, ausencias y los recuentos del día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Weeks</source>
      <translation>&amp;Semanas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Attendance, rotation and printed plans</source>
      <translation>Asistencia, rotación y planes impresos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Orders</source>
      <translation>&amp;Pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>What is due, and when it will be done</source>
      <translation>Qué hay que entregar, y cuándo estará listo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;People</source>
      <translation>P&amp;ersonas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Paces, limits, holidays and development</source>
      <translation>Ritmos, límites, vacaciones y desarrollo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Jobs</source>
      <translation>P&amp;roductos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>The tasks, the workers and their times</source>
      <translation>Las tareas, los trabajadores y sus tiempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Balance</source>
      <translation>&amp;Balanceo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Who does what, for the fastest line</source>
      <translation>Quién hace qué, para la línea más rápida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/session.py"></location>
      <source>The methods are compiled for this computer once. You can work in the meantime.</source>
      <translation>Los métodos se compilan una sola vez para este equipo. Mientras tanto, puede trabajar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/session.py"></location>
      <source>First start: preparing "{method}"…</source>
      <translation>Primer inicio: preparando "{method}"…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Recent projects</source>
      <translation>Proyectos recientes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Start with your own work</source>
      <translation>Empiece con su propio trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Or try a made-up example</source>
      <translation>O pruebe un ejemplo ficticio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Deliver the orders, give everyone work, and let people learn.</source>
      <translation>Entregue los pedidos, dé trabajo a todos y deje que las personas aprendan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>A sheet for each job, and perhaps one of people and one of orders.</source>
      <translation>Una hoja por producto, y quizá una de personas y otra de pedidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Type in the tasks, the workers and their times.</source>
      <translation>Escriba las tareas, los trabajadores y sus tiempos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>New project</source>
      <translation>Proyecto nuevo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Carry on with a saved project, or open a benchmark file.</source>
      <translation>Continúe un proyecto guardado o abra un archivo de benchmark.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Open a project</source>
      <translation>Abrir un proyecto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>Reload It</source>
      <translation>Volver a cargarlo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>Keep Mine</source>
      <translation>Conservar el mío</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>No recovery copy could be kept. {cause}</source>
      <translation>No se pudo guardar una copia de recuperación. {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Who is where</source>
      <translation>Quién está dónde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>No week is published</source>
      <translation>No hay semanas publicadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Publish one, and its days appear here.</source>
      <translation>Publique una y sus días aparecerán aquí.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Plan the week</source>
      <translation>Planificar la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away today</source>
      <translation>Ausente hoy</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away on this day</source>
      <translation>Ausente este día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away for the rest of the week</source>
      <translation>Ausente el resto de la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away on {period}</source>
      <translation>Ausente: {period}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Back</source>
      <translation>De vuelta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Back for the rest of the week</source>
      <translation>De vuelta el resto de la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Put on "{job}"</source>
      <translation>Poner en "{job}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>The day before</source>
      <translation>Día anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Next day</source>
      <translation>Día siguiente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Today</source>
      <translation>Hoy</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Today: {day}</source>
      <translation>Hoy: {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Click a name when someone is away, or back.</source>
      <translation>Haga clic en un nombre cuando alguien falte o vuelva.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Something has changed since this was printed. Re-plan it on Weeks.</source>
      <translation>Algo cambió desde que se imprimió. Replanifique en Semanas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/side.py"></location>
      <source>The evening's counts</source>
      <translation>Los recuentos del día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/side.py"></location>
      <source>{order} · {made} of {quantity} made</source>
      <translation>{order} · producido: {made} de {quantity}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/dragging.py"></location>
      <source>No order's date changes.</source>
      <translation>Ningún pedido cambia de fecha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>People and days</source>
      <translation>Personas y días</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Present</source>
      <translation>Presente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Mark the New Tasks as Known</source>
      <translation>Marcar las tareas nuevas como aprendidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Put on a Job</source>
      <translation>Poner en un producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Let Planning Decide</source>
      <translation>Dejar que decida la planificación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Change known tasks</source>
      <translation>Cambiar las tareas aprendidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Show the Stations</source>
      <translation>Mostrar las estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Lock the day</source>
      <translation>Bloquear el día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Locked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Put on a job</source>
      <translation>Poner en un producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Planning decides</source>
      <translation>Decide la planificación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>"{job}" has no times for {names}. Add them to the job first.</source>
      <translation>"{job}" no tiene tiempos para {names}. Añádalos primero al producto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>On no job</source>
      <translation>Sin producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Put on this job by hand</source>
      <translation>En este producto por elección manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Cannot be planned</source>
      <translation>Sin plan posible</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Outdated</source>
      <translation>Desactualizado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Cycle time {time}</source>
      <translation>Tiempo de ciclo {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{job}: about {count} units more.</source>
      <translation>{job}: unas {count} unidades más.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{job}: about {count} units fewer.</source>
      <translation>{job}: unas {count} unidades menos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Nobody is disturbed.</source>
      <translation>No afecta a nadie.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{count} person is disturbed</source>
      <translation>Afecta a {count} persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{count} people are disturbed</source>
      <translation>Afecta a {count} personas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Changes</source>
      <translation>Cambios</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Who</source>
      <translation>Quién</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Where</source>
      <translation>Dónde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>What</source>
      <translation>Qué</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{before} → {after} an hour</source>
      <translation>{before} → {after} por hora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Takes on: {tasks}</source>
      <translation>Asume: {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Gives up: {tasks}</source>
      <translation>Deja: {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>The same tasks</source>
      <translation>Las mismas tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Plan these days anew, as after a new order</source>
      <translation>Planificar estos días desde cero, como tras un pedido nuevo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Remedies</source>
      <translation>Soluciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Accept</source>
      <translation>Aceptar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Accept and print the changes…</source>
      <translation>Aceptar e imprimir los cambios…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Nothing changes until you accept. Other days stay as they are.</source>
      <translation>Nada cambia hasta que acepte. Los demás días quedan como están.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Looking for remedies…</source>
      <translation>Buscando soluciones…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>The week before is still a draft. Publish it, and it counts as history.</source>
      <translation>La semana anterior aún es un borrador. Publíquela para que cuente como historial.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>{period} breaks a rule. {reason}</source>
      <translation>{period} incumple una regla. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>{period} is outdated. {reason}</source>
      <translation>{period}: plan desactualizado. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Planning leaves a locked day alone. Right-click it to unlock it.</source>
      <translation>La planificación no toca un día bloqueado. Haga clic derecho en él para desbloquearlo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Edit the job</source>
      <translation>Editar el producto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>All {count} notes…</source>
      <translation>Ver las {count} observaciones…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Read it all…</source>
      <translation>Leer todo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Notes on the week</source>
      <translation>Observaciones sobre la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Click the days on which someone is away, then plan the week.</source>
      <translation>Haga clic en los días en que falta alguien y planifique la semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Published, but something has changed. Re-plan it.</source>
      <translation>Publicada, pero algo cambió. Replanifíquela.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Outdated draft. Plan it again.</source>
      <translation>Borrador desactualizado. Vuelva a planificar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>An order is in danger. Plan the days to come anew.</source>
      <translation>Un pedido peligra. Planifique desde cero los próximos días.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Published.</source>
      <translation>Publicada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>This draft breaks a rule or a limit.</source>
      <translation>Este borrador incumple una regla o un límite.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Draft. Not every day could be planned.</source>
      <translation>Borrador. No se pudieron planificar todos los días.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Draft, ready to publish and print.</source>
      <translation>Borrador, listo para publicar e imprimir.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Not planned yet</source>
      <translation>Aún sin planificar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Planning… Stop keeps the best plan so far.</source>
      <translation>Planificando… Detener conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Progress</source>
      <translation>Progreso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>End the search and keep its best plan (Shift+F5)</source>
      <translation>Terminar la búsqueda y conservar su mejor plan (Mayús+F5)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Preparing (first start only)…</source>
      <translation>Preparando (solo la primera vez)…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Deciding who works on which job…</source>
      <translation>Decidiendo quién trabaja en qué producto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Print or Export the &amp;Week…</source>
      <translation>Im&amp;primir o exportar la semana…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Publish</source>
      <translation>Publicar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Re-plan with the Fewest Changes…</source>
      <translation>Replanificar con los mínimos cambios…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Reopen as a Draft</source>
      <translation>Reabrir como borrador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete the Week</source>
      <translation>Eliminar la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>This draft is outdated or breaks a rule. Publish it as it is?</source>
      <translation>Este borrador está desactualizado o incumple una regla. ¿Publicarlo tal como está?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Publish the week</source>
      <translation>Publicar la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Re-plan</source>
      <translation>Replanificar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Reopen the week</source>
      <translation>Reabrir la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete this published week? It will no longer count as history.</source>
      <translation>¿Eliminar esta semana publicada? Dejará de contar como historial.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete the week</source>
      <translation>Eliminar la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>The week before</source>
      <translation>Semana anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Next week</source>
      <translation>Semana siguiente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Week</source>
      <translation>Semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>View</source>
      <translation>Vista</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Settings…</source>
      <translation>Ajustes…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Re-plan…</source>
      <translation>Replanificar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Publish and print…</source>
      <translation>Publicar e imprimir…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Published</source>
      <translation>Publicada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Draft</source>
      <translation>Borrador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Plan who does what, week by week</source>
      <translation>Planifique quién hace qué, semana a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Enter a job's tasks, workers and times first.</source>
      <translation>Introduzca primero las tareas, los trabajadores y los tiempos de un producto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Who practises what</source>
      <translation>Quién practica qué</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>How it was planned</source>
      <translation>Cómo se planificó</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Choose "Board" above to see everyone again.</source>
      <translation>Elija "Tablero" arriba para volver a ver a todos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>For a whole week away, click the name and press Space.</source>
      <translation>Si falta toda la semana, haga clic en el nombre y pulse Espacio.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>The number is the station, and {mark} is new to the person. Point at a day to tick Away. Double-click it to adjust it.</source>
      <translation>El número es la estación, y {mark} indica una tarea nueva para la persona. Señale un día para marcar Ausente. Haga doble clic para ajustarlo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Drag a name or a day to put someone on another job.</source>
      <translation>Arrastre un nombre o un día para poner a alguien en otro producto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/runner.py"></location>
      <source>Stopped before there was a plan.</source>
      <translation>Se detuvo antes de tener un plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Whole day</source>
      <translation>Día completo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Part of the day</source>
      <translation>Parte del día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>A longer day counts for more in the slowdown and the output</source>
      <translation>Un día más largo pesa más en la pérdida de ritmo y en la producción</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>People change stations once a day, or once each half day.</source>
      <translation>Las personas cambian de estación una vez al día, o cada medio día.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Add a day</source>
      <translation>Añadir un día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Split into half days</source>
      <translation>Dividir en medios días</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Working day and breaks…</source>
      <translation>Jornada y pausas…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Start from the stations as last week left them</source>
      <translation>Partir de las estaciones como quedaron la semana pasada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>By the coaches</source>
      <translation>Según los monitores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>No limit</source>
      <translation>Sin límite</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Prefer what has not been practised lately</source>
      <translation>Preferir lo que no se ha practicado últimamente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Allowed slowdown</source>
      <translation>Pérdida de ritmo admitida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>How much longer a unit may take than on the fastest line. It buys variety.</source>
      <translation>Cuánto más puede tardar una unidad que en la línea más rápida. A cambio hay más variedad.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>How much the stations may change</source>
      <translation>Cuánto pueden cambiar las estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Tasks that may move before a day</source>
      <translation>Tareas trasladables antes de un día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>A task moves with its tools and parts. The tasks of someone who is away have to move, and come on top.</source>
      <translation>Una tarea se traslada con sus herramientas y piezas. Las de quien está ausente tienen que trasladarse, y cuentan aparte.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Four for each coach present, or a third of the people without coaches</source>
      <translation>Cuatro por cada monitor presente, o un tercio de las personas si no hay monitores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>People with a new task in a day</source>
      <translation>Personas con una tarea nueva en un día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>New tasks for one person in a day</source>
      <translation>Tareas nuevas por persona en un día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Unless they have their own limit</source>
      <translation>Salvo que tenga su propio límite</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Days of practice until a task is known</source>
      <translation>Días de práctica hasta aprender una tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Settings of the week</source>
      <translation>Ajustes de la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Planning</source>
      <translation>Planificación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Stations and rules</source>
      <translation>Estaciones y reglas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Next week starts with the same settings.</source>
      <translation>La semana siguiente empieza con los mismos ajustes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Change settings</source>
      <translation>Cambiar los ajustes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Keeps a single day from taking all of the week's allowed slowdown</source>
      <translation>Evita que un solo día consuma toda la pérdida de ritmo admitida de la semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Slowdown of any one day</source>
      <translation>Pérdida de ritmo en un solo día</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Planning ends sooner when it finds no more</source>
      <translation>La planificación termina antes si no encuentra nada más</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Another seed gives another plan</source>
      <translation>Otra semilla da otro plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>The default suits every week</source>
      <translation>El método por defecto sirve para cualquier semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Keep each task at the station given here</source>
      <translation>Mantener cada tarea en la estación indicada aquí</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Copy a layout…</source>
      <translation>Copiar una disposición…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Any</source>
      <translation>Cualquiera</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Cannot do it</source>
      <translation>No puede hacerla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>{count} day this week</source>
      <translation>{count} día esta semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>{count} days this week</source>
      <translation>{count} días esta semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Not known yet</source>
      <translation>Aún no aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Last practised on {day}</source>
      <translation>Última práctica: {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Not practised in any earlier week</source>
      <translation>No practicada en ninguna semana anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Marked as known</source>
      <translation>Marcada como aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Training goal</source>
      <translation>Meta de formación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>2: days this week.   {mark}: new to the person.   ·: practised earlier.   ✕: cannot.</source>
      <translation>2: días esta semana.   {mark}: nueva para la persona.   ·: ya practicada.   ✕: no puede.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Mark or unmark the selected cells. A known task never counts as new. (K)</source>
      <translation>Marcar o desmarcar las celdas seleccionadas. Una tarea aprendida nunca cuenta como nueva. (K)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Mark or unmark the selected cells. Goals count for more in planning. (Space)</source>
      <translation>Marcar o desmarcar las celdas seleccionadas. Las metas pesan más al planificar. (Espacio)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Training Goal</source>
      <translation>Meta de formación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Knows It</source>
      <translation>Ya la sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Goals this week: {met} of {count}</source>
      <translation>Metas esta semana: {met} de {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Change training goals</source>
      <translation>Cambiar las metas de formación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The last search</source>
      <translation>La última búsqueda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Stages</source>
      <translation>Etapas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Stage</source>
      <translation>Etapa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Variety</source>
      <translation>Variedad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Ended after</source>
      <translation>Terminó tras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Supplied by</source>
      <translation>Origen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Pairs of person and task</source>
      <translation>Pares de persona y tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The plans were changed after the search.</source>
      <translation>Los planes se cambiaron después de la búsqueda.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>{count} plan in the pool</source>
      <translation>{count} plan en el conjunto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>{count} plans in the pool</source>
      <translation>{count} planes en el conjunto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The line has changed since.</source>
      <translation>La línea ha cambiado desde entonces.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Change this published day by hand</source>
      <translation>Cambiar a mano este día publicado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Allow changes</source>
      <translation>Permitir cambios</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Planning leaves a locked day alone. Adjusting one locks it.</source>
      <translation>La planificación no toca un día bloqueado. Al ajustar un día, se bloquea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Plan the week to see its stations.</source>
      <translation>Planifique la semana para ver sus estaciones.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>The job does not run on this day.</source>
      <translation>El producto no se fabrica este día.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Fastest line found: {time}</source>
      <translation>Línea más rápida encontrada: {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>{count} task moves</source>
      <translation>Se traslada {count} tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>{count} tasks move</source>
      <translation>Se trasladan {count} tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Same stations</source>
      <translation>Mismas estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Few changes</source>
      <translation>Pocos cambios</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Most variety</source>
      <translation>Máxima variedad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Units: {amount}</source>
      <translation>Unidades: {amount}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{variety} pairs of person and task, of at most {bound}</source>
      <translation>{variety} pares de persona y tarea, de un máximo de {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{variety} pairs of person and task, worth {share} of the most training possible</source>
      <translation>{variety} pares de persona y tarea, que valen el {share} de la máxima formación posible</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{task}: station {source} → {target}</source>
      <translation>{task}: estación {source} → {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{job}, {day}: {count} units, where the forecast was {units}.</source>
      <translation>{job}, {day}: {count} unidades, cuando la previsión era {units}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{count} day is far from the forecast.</source>
      <translation>{count} día está lejos de la previsión.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{count} days are far from the forecast.</source>
      <translation>{count} días están lejos de la previsión.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>One odd day will hardly change the forecast.</source>
      <translation>Un día atípico apenas cambia la previsión.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Go Back</source>
      <translation>Volver</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Counted output</source>
      <translation>Producción contada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Promised</source>
      <translation>Prometido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Good units</source>
      <translation>Unidades buenas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>"{text}" is not a count. Type a whole number of good units.</source>
      <translation>"{text}" no es un recuento. Escriba un número entero de unidades buenas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Count the output</source>
      <translation>Contar la producción</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Type a day's good units, or import a sheet of them. They correct the forecast.</source>
      <translation>Escriba las unidades buenas de un día o importe una hoja con ellas. Corrigen la previsión.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Promised against made</source>
      <translation>Prometido y producido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>● made   ▬ promised, with its range. The low end was met on {met} of {days} days.</source>
      <translation>● producido   ▬ prometido, con su intervalo. El mínimo se alcanzó en {met} de {days} días.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>No day has been counted yet.</source>
      <translation>Aún no se ha contado ningún día.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/dialogs.py"></location>
      <source>"{name}" already exists.</source>
      <translation>"{name}" ya existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The times point to {seen} for "{name}", not the {typed} that was typed.</source>
      <translation>Los tiempos apuntan a {seen} para "{name}", no al valor escrito, {typed}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>Pace: {pace} of the standard output.</source>
      <translation>Ritmo: {pace} de la producción estándar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>No pace is known yet, so 100% is assumed.</source>
      <translation>Aún no se conoce el ritmo, así que se supone el 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>Pace: about {pace}, from the tasks at which they were timed or rated.</source>
      <translation>Ritmo: aprox. {pace}, según las tareas en las que se le cronometró o valoró.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>{time} at a pace of 100%.</source>
      <translation>{time} a un ritmo del 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The time that the task takes at a pace of 100%.</source>
      <translation>El tiempo que lleva la tarea a un ritmo del 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>About {time}: from the measured times, allowing for each person's pace.</source>
      <translation>Aprox. {time}: a partir de los tiempos medidos, teniendo en cuenta el ritmo de cada persona.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{worker}" cannot do "{task}".</source>
      <translation>"{worker}" no puede hacer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{task}" needs a standard time, or one measured time.</source>
      <translation>"{task}" necesita un tiempo estándar o un tiempo medido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{worker}" takes {time} {unit} for "{task}".</source>
      <translation>"{worker}" tarda {time} {unit} en "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>An estimate, from the standard time and a pace of {pace}. Type over it.</source>
      <translation>Una estimación, a partir del tiempo estándar y un ritmo de {pace}. Escriba encima.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The measured times of this job have corrected it.</source>
      <translation>Los tiempos medidos de este producto han corregido el valor.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The median of the recent stopwatch readings, last on {day}.</source>
      <translation>La mediana de las lecturas recientes del cronómetro; la última es del {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/forms.py"></location>
      <source>{typed} does not fit here, so it is now {nearest}.</source>
      <translation>{typed} no cabe aquí, así que ahora es {nearest}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/numbers.py"></location>
      <source>d MMM yyyy</source>
      <translation>d MMM yyyy</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/numbers.py"></location>
      <source>d MMM</source>
      <translation>d MMM</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/parameter_form.py"></location>
      <source>yes</source>
      <translation>sí</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/parameter_form.py"></location>
      <source>no</source>
      <translation>no</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures</source>
      <translation>Imágenes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures help people who cannot read to find their station and tasks on paper. Drop a picture on a name, paste one, or choose a file.</source>
      <translation>Las imágenes ayudan a quien no lee a encontrar su estación y sus tareas en el papel. Suelte una imagen sobre un nombre, pegue una o elija un archivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Workers</source>
      <translation>Tra&amp;bajadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Stations</source>
      <translation>&amp;Estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Remove</source>
      <translation>&amp;Quitar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Change pictures</source>
      <translation>Cambiar imágenes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>From a &amp;file…</source>
      <translation>De un &amp;archivo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures ({patterns})</source>
      <translation>Imágenes ({patterns})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Choose a picture</source>
      <translation>Elija una imagen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Symbol</source>
      <translation>Símbolo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Give &amp;everyone a symbol</source>
      <translation>Dar un &amp;símbolo a todos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Colour</source>
      <translation>Color</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Give &amp;every station a sign</source>
      <translation>Dar una &amp;señal a cada estación</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>That is not a picture. Copy a picture or its file first.</source>
      <translation>Eso no es una imagen. Copie antes una imagen o su archivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>It is not a JPEG, PNG, BMP, GIF, WebP or TIFF picture.</source>
      <translation>No es una imagen JPEG, PNG, BMP, GIF, WebP o TIFF.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>The picture is damaged or incomplete.</source>
      <translation>La imagen está dañada o incompleta.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>The picture has {width} x {height} pixels; the limit is {limit} megapixels.</source>
      <translation>La imagen tiene {width} x {height} píxeles; el límite es de {limit} megapíxeles.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/chart.py"></location>
      <source>Stations and their tasks</source>
      <translation>Estaciones y sus tareas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/chart.py"></location>
      <source>The move is cancelled.</source>
      <translation>Se canceló el movimiento.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Take "{worker}" out of the team</source>
      <translation>Sacar a "{worker}" del equipo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Choose a station; those with a tick are allowed. Esc cancels.</source>
      <translation>Elija una estación; las marcadas están permitidas. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>To swap instead of joining, hold Shift or press Down.</source>
      <translation>Para intercambiar en vez de unir, mantenga Mayús o pulse la flecha abajo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>This breaks a rule: {reason}</source>
      <translation>Esto incumple una regla: {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>{change}: cycle time {after} (now {before})</source>
      <translation>{change}: tiempo de ciclo {after} (ahora {before})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Swap "{first}" and "{second}"</source>
      <translation>Intercambiar "{first}" y "{second}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Move "{name}" to station {station}</source>
      <translation>Mover "{name}" a la estación {station}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>{mean} (up to {most})</source>
      <translation>{mean} (hasta {most})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>Empty</source>
      <translation>Vacía</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>{time} each</source>
      <translation>{time} c/u</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Cycle time {time} before the line changed</source>
      <translation>Tiempo de ciclo {time} antes de cambiar la línea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Mean cycle time {time}, mixed: {mix}</source>
      <translation>Tiempo de ciclo medio {time}, en mezcla: {mix}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Cycle time {time} for {mix}</source>
      <translation>Tiempo de ciclo {time} para {mix}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{share} of units</source>
      <translation>{share} de las unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>once per {count}</source>
      <translation>1 vez cada {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Station {station}, {worker}: together a unit every {load}, {idle} to spare</source>
      <translation>Estación {station}, {worker}: juntos, una unidad cada {load}, con {idle} de margen</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Station {station}, {worker}: {load} of work, {idle} idle</source>
      <translation>Estación {station}, {worker}: {load} de trabajo, {idle} de tiempo ocioso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{worker} takes {load} for a unit</source>
      <translation>{worker} tarda {load} por unidad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>cannot do it</source>
      <translation>no puede hacerla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{time}, {how_often}: {mean} a unit on average</source>
      <translation>{time}, {how_often}: de media, {mean} por unidad</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Keep the assignments, take today's tasks, workers and times, and check them again</source>
      <translation>Mantener las asignaciones, tomar las tareas, los trabajadores y los tiempos actuales y volver a comprobarlas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Update the plan</source>
      <translation>Actualizar el plan</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Show all stations</source>
      <translation>Mostrar todas las estaciones</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Outdated. {reason}</source>
      <translation>Desactualizado. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>{count} broken rule:</source>
      <translation>{count} regla incumplida:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>{count} broken rules:</source>
      <translation>{count} reglas incumplidas:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag, or choose with the arrow keys and press Space to pick up and to drop. Right-click to set a rule.</source>
      <translation>Arrastre, o elija con las flechas y pulse Espacio para tomar y soltar. Haga clic derecho para definir una regla.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag a task to another station, or a person onto a station to join it.</source>
      <translation>Arrastre una tarea a otra estación, o una persona a una estación para que se una a ella.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag a task to another station, or one worker onto another to swap them.</source>
      <translation>Arrastre una tarea a otra estación, o un trabajador sobre otro para intercambiarlos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Leave the Team</source>
      <translation>Salir del equipo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Remove Rule</source>
      <translation>Quitar regla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Rules</source>
      <translation>Reglas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>&amp;Add</source>
      <translation>&amp;Añadir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>C&amp;hange…</source>
      <translation>Ca&amp;mbiar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Every plan keeps to these rules.</source>
      <translation>Todos los planes respetan estas reglas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>There are no rules yet. Choose Add to set one.</source>
      <translation>Aún no hay reglas. Pulse Añadir para definir una.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Enter tasks and workers first, then set rules for them.</source>
      <translation>Primero introduzca las tareas y los trabajadores; después defina sus reglas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Change rule</source>
      <translation>Cambiar regla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Add rule</source>
      <translation>Añadir regla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Remove rule</source>
      <translation>Quitar regla</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Other work comes &amp;between: stop after each task</source>
      <translation>Hay &amp;otro trabajo en medio: parar tras cada tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>No task chosen</source>
      <translation>Ninguna tarea elegida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tick the tasks that this person does in a cycle.</source>
      <translation>Marque las tareas que esta persona hace en un ciclo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tap Space as this task ends.</source>
      <translation>Pulse Espacio cuando termine esta tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tap Space as this task begins.</source>
      <translation>Pulse Espacio cuando empiece esta tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Task Done (Space)</source>
      <translation>Tarea hecha (Espacio)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Start (Space)</source>
      <translation>Iniciar (Espacio)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Stopwatch</source>
      <translation>Cronómetro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Strike Out</source>
      <translation>Tachar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Forget the Accepted Readings</source>
      <translation>Ol&amp;vidar las lecturas aceptadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Take readings</source>
      <translation>Tomar lecturas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Accept readings</source>
      <translation>Aceptar lecturas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Discard the New Readings</source>
      <translation>&amp;Descartar las lecturas nuevas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>The readings wait here until you accept or discard them.</source>
      <translation>Las lecturas quedan aquí hasta que las acepte o las descarte.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Person</source>
      <translation>&amp;Persona</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Readings from paper can be typed in.</source>
      <translation>Las lecturas anotadas en papel se pueden escribir aquí.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{task} (cannot)</source>
      <translation>{task} (no puede)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Tasks to time</source>
      <translation>Tareas que cronometrar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{name}: {count} to time</source>
      <translation>{name}: {count} por cronometrar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept {count} Reading</source>
      <translation>&amp;Aceptar {count} lectura</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept {count} Readings</source>
      <translation>&amp;Aceptar {count} lecturas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept</source>
      <translation>&amp;Aceptar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{worker}, {task}: {time}, where about {usual} was expected</source>
      <translation>{worker}, {task}: {time}, cuando se esperaba aprox. {usual}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{count} reading looks odd.</source>
      <translation>{count} lectura parece extraña.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{count} readings look odd.</source>
      <translation>{count} lecturas parecen extrañas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Leave Out</source>
      <translation>Omitir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Accept All</source>
      <translation>Aceptar todas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Discard readings</source>
      <translation>Descartar lecturas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Forget readings</source>
      <translation>Olvidar lecturas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>An error in these would change the output most. Time them, then plan again.</source>
      <translation>Un error en estos es lo que más cambiaría la producción. Cronométrelos y vuelva a planificar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>What to Time Next…</source>
      <translation>Qué cronometrar ahora…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>Readings</source>
      <translation>Lecturas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>In use</source>
      <translation>En uso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>New time</source>
      <translation>Tiempo nuevo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>The median of the recent readings</source>
      <translation>La mediana de las lecturas recientes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>{time}, struck out</source>
      <translation>{time}, tachada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/task_checklist.py"></location>
      <source>Type a few letters, then Enter</source>
      <translation>Escriba unas letras y pulse Intro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/task_checklist.py"></location>
      <source>Find a task</source>
      <translation>Buscar una tarea</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>The working day</source>
      <translation>La jornada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Work begins</source>
      <translation>Inicio del trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Work ends</source>
      <translation>Fin del trabajo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Break {number}</source>
      <translation>Pausa {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Allowance for "{job}"</source>
      <translation>Suplemento de "{job}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A new task takes longer by</source>
      <translation>Tiempo extra en una tarea nueva</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>On a person's first day at it.</source>
      <translation>El primer día de la persona en ella.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Days until that has faded</source>
      <translation>Días hasta que desaparece</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Days of practice at that task.</source>
      <translation>Días de práctica en esa tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Added to times, for rests and delays.</source>
      <translation>Se suma a los tiempos, para descansos y demoras.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A day's output and all dates follow from these hours. Please check them.</source>
      <translation>La producción de un día y todas las fechas dependen de este horario. Revíselo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>What the forecast assumes</source>
      <translation>Lo que supone la previsión</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A measured time counts as it is, however new the task.</source>
      <translation>Un tiempo medido cuenta tal cual, por nueva que sea la tarea.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Change the working day</source>
      <translation>Cambiar la jornada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>{name} begins</source>
      <translation>Inicio de {name}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>from</source>
      <translation>desde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>That is {hours} h {minutes} min of work.</source>
      <translation>Son {hours} h {minutes} min de trabajo.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The cap on new tasks must be a whole number, 0 or more.</source>
      <translation>El límite de tareas nuevas debe ser un número entero, 0 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There must be 1 to {limit} jobs.</source>
      <translation>Debe haber de 1 a {limit} productos.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There must be 1 to {limit} periods.</source>
      <translation>Debe haber de 1 a {limit} períodos.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There can be at most {limit} orders.</source>
      <translation>Puede haber como máximo {limit} pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Two jobs are named "{name}".</source>
      <translation>Dos productos se llaman "{name}".</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The request names a worker or a job that does not exist.</source>
      <translation>La solicitud nombra un trabajador o un producto que no existe.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Period "{period}" must last more than 0 and at most {limit} hours.</source>
      <translation>El período "{period}" debe durar más de 0 y como máximo {limit} horas.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>In period "{period}", a part must be more than 0 and at most 1.</source>
      <translation>En el período "{period}", una fracción debe ser mayor que 0 y como máximo 1.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>In period "{period}", a person or a line is tied or locked twice.</source>
      <translation>En el período "{period}", una persona o una línea está vinculada o bloqueada dos veces.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Order {number} names a job that does not exist.</source>
      <translation>El pedido {number} nombra un producto que no existe.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The quantity of order {number} must be a whole number from 1 to {limit}.</source>
      <translation>La cantidad del pedido {number} debe ser un número entero de 1 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The periods and the priority of order {number} must be whole numbers.</source>
      <translation>Los períodos y la prioridad del pedido {number} deben ser números enteros.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Order {number} is due before it can start.</source>
      <translation>El pedido {number} vence antes de poder empezar.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" has a worker who is not in the request.</source>
      <translation>El producto "{job}" tiene un trabajador que no está en la solicitud.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The safe share, time unit or slowdown of job "{job}" is out of range.</source>
      <translation>La fracción segura, la unidad de tiempo o la pérdida de ritmo del producto "{job}" está fuera de los límites.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" must say for each worker and task whether it is known.</source>
      <translation>El producto "{job}" debe indicar, para cada trabajador y tarea, si ya está aprendida.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" needs a learning value from 0 to 1 for each worker.</source>
      <translation>El producto "{job}" necesita un valor de aprendizaje de 0 a 1 para cada trabajador.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/results.py"></location>
      <source>Teaching "{task}" to "{worker}" would add about {units} units.</source>
      <translation>Enseñar "{task}" a "{worker}" añadiría unas {units} unidades.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Passes</source>
      <translation>Pasadas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>The most passes along the line, or 0 for no limit. With a limit the search uses one thread, so that a seed repeats exactly.</source>
      <translation>El máximo de pasadas por la línea, o 0 para no limitar. Con límite, la búsqueda usa un solo hilo, para que la semilla se repita exactamente.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Nobody can do task {tasks} within a cycle time of {target}.</source>
      <translation>Nadie puede hacer {tasks} en un tiempo de ciclo de {target}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Gives a plan at once, improves it on every core and stops by itself when it has proved that no faster line exists. Use this unless you are comparing methods.</source>
      <translation>Da un plan al instante, lo mejora en todos los núcleos y termina solo cuando demuestra que no existe una línea más rápida. Use este, salvo que esté comparando métodos.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>No plan reaches a cycle time of {target}, even with all {count} workers.</source>
      <translation>Ningún plan alcanza un tiempo de ciclo de {target}, ni siquiera con los {count} trabajadores.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>No order of the workers along the line fits all of this.</source>
      <translation>Ningún orden de los trabajadores en la línea cumple todo esto.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>Only {workers} can do "{task}".</source>
      <translation>Quién puede hacer "{task}": solo {workers}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>"{before}" comes before "{after}".</source>
      <translation>"{before}" va antes de "{after}".</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>Also involved: {tasks}.</source>
      <translation>También afecta a: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>How many times to search the line. With 0, until the time limit or Stop.</source>
      <translation>Cuántas veces recorrer la línea. Con 0, hasta el límite de tiempo o hasta Detener.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Beam width</source>
      <translation>Ancho del haz</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>The most partial lines to keep at each station.</source>
      <translation>El máximo de líneas parciales que se conservan en cada estación.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Extensions</source>
      <translation>Extensiones</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>How many times to fill a station for each partial line and worker.</source>
      <translation>Cuántas veces llenar una estación por cada línea parcial y trabajador.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Iterated beam search</source>
      <translation>Búsqueda en haz iterada</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Grows many partial lines side by side, keeps the most promising, then aims faster. The strongest of the published methods on long lines.</source>
      <translation>Construye muchas líneas parciales a la vez, conserva las más prometedoras y luego intenta un ciclo menor. El más potente de los métodos publicados en líneas largas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many plans to sort into clusters. With 0, until the time limit or Stop.</source>
      <translation>Cuántos planes repartir en grupos. Con 0, hasta el límite de tiempo o hasta Detener.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Clusters</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many groups of similar plans to keep.</source>
      <translation>Cuántos grupos de planes parecidos conservar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many plans must fall into a cluster before its centre is searched.</source>
      <translation>Cuántos planes deben caer en un grupo antes de buscar en su centro.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Failures</source>
      <translation>Fallos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many fruitless searches of a centre come before it is shaken up.</source>
      <translation>Cuántas búsquedas sin éxito en un centro antes de perturbarlo.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Clustering search</source>
      <translation>Búsqueda por agrupamiento</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Wanders among plans, groups the similar ones, and digs deeper where they crowd together. Takes a few seconds, and does best from a good start.</source>
      <translation>Recorre planes, agrupa los parecidos y profundiza donde se concentran. Tarda unos segundos y rinde más con un buen punto de partida.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, fastest times (MaxPW-)</source>
      <translation>MaxPW-: más trabajo detrás, tiempos mínimos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, slowest times (MaxPW+)</source>
      <translation>MaxPW+: más trabajo detrás, tiempos máximos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, mean times (MaxPW)</source>
      <translation>MaxPW: más trabajo detrás, tiempos medios</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most followers (MaxF)</source>
      <translation>MaxF: más sucesoras</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most direct followers (MaxIF)</source>
      <translation>MaxIF: más sucesoras inmediatas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, fastest times (MaxTime-)</source>
      <translation>MaxTime-: más larga, tiempos mínimos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, slowest times (MaxTime+)</source>
      <translation>MaxTime+: más larga, tiempos máximos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, mean times (MaxTime)</source>
      <translation>MaxTime: más larga, tiempos medios</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, fastest times (MinTime-)</source>
      <translation>MinTime-: más corta, tiempos mínimos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, slowest times (MinTime+)</source>
      <translation>MinTime+: más corta, tiempos máximos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, mean times (MinTime)</source>
      <translation>MinTime: más corta, tiempos medios</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Least time lost to the fastest worker (MinD)</source>
      <translation>MinD: menor diferencia con el más rápido</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Least ratio to the fastest worker (MinR)</source>
      <translation>MinR: menor cociente con el más rápido</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most followers for its time (MaxFTime)</source>
      <translation>MaxFTime: más sucesoras por tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most direct followers for its time (MaxIFTime)</source>
      <translation>MaxIFTime: más sucesoras inmediatas por tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Fewest faster workers (MinRank)</source>
      <translation>MinRank: menos trabajadores más rápidos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Generations</source>
      <translation>Generaciones</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>The most to breed. With 0 the search runs until the time limit or Stop.</source>
      <translation>El máximo que se genera. Con 0, la búsqueda sigue hasta el límite de tiempo o hasta Detener.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Patience</source>
      <translation>Paciencia</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>End after this many generations without a faster line; after a quarter as many with under 50 tasks. 0 never ends early.</source>
      <translation>Termina tras este número de generaciones sin una línea más rápida; con menos de 50 tareas, tras la cuarta parte. Con 0, nunca termina antes.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Population</source>
      <translation>Población</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>How many plans a generation has.</source>
      <translation>Cuántos planes tiene una generación.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Crossover</source>
      <translation>Cruce</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>The chance that a child takes a priority from its better parent.</source>
      <translation>La probabilidad de que un hijo herede una prioridad del mejor de sus padres.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Genetic algorithm (HGA)</source>
      <translation>Algoritmo genético (HGA)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Breeds a population of plans, passing on which worker should prefer which task. Takes some seconds, uses every core, and does well on long lines.</source>
      <translation>Hace evolucionar una población de planes, transmitiendo qué trabajador debe preferir qué tarea. Tarda unos segundos, usa todos los núcleos y va bien en líneas largas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>How many plans to build. With 0 the search runs until the time limit or Stop.</source>
      <translation>Cuántos planes construir. Con 0, la búsqueda sigue hasta el límite de tiempo o hasta Detener.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Candidate list</source>
      <translation>Lista de candidatas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Each task is drawn from this many of the best, as a share of all tasks.</source>
      <translation>Cada tarea se sortea entre las mejores; esta es su fracción del total de tareas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Randomised construction (GRASP)</source>
      <translation>Construcción aleatorizada (GRASP)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Builds thousands of plans with a dose of chance, tidies each and keeps the best. Uses every core and meets very varied plans.</source>
      <translation>Construye miles de planes con una dosis de azar, pule cada uno y conserva el mejor. Usa todos los núcleos y encuentra planes muy variados.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>The times have too many digits for CBC to prove this plan the best.</source>
      <translation>Los tiempos tienen demasiados dígitos para que CBC demuestre que este plan es óptimo.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>Exact model (CBC)</source>
      <translation>Modelo exacto (CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>Hands the line to a general mathematical solver. Can prove the best plan of a small line, but is slow, and gains little on a large one.</source>
      <translation>Entrega la línea a un optimizador matemático general. Puede demostrar el plan óptimo de una línea pequeña, pero es lento y gana poco en una grande.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>A reserve is not one of the line's workers.</source>
      <translation>Un suplente no es uno de los trabajadores de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>{limit} workers do not reach the target, and a line cannot have more.</source>
      <translation>{limit} trabajadores no alcanzan la meta, y una línea no puede tener más.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The most efficient crew size is defined for identical workers only.</source>
      <translation>El tamaño de equipo más eficiente solo se define para trabajadores idénticos.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The most efficient crew size is defined for one person at each station.</source>
      <translation>El tamaño de equipo más eficiente solo se define para una persona en cada estación.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The fewest stations must be from 1 to {most}.</source>
      <translation>El mínimo de estaciones debe ser de 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The target cycle time must be a number, 0 or more.</source>
      <translation>La meta de tiempo de ciclo debe ser un número, 0 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Task rule</source>
      <translation>Regla de tareas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Which task a station takes next, of those that are ready and fit.</source>
      <translation>Qué tarea toma la estación a continuación, entre las que están listas y caben.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Worker rule</source>
      <translation>Regla de trabajadores</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Which worker gets the station, once each has been tried at it.</source>
      <translation>Qué trabajador se queda con la estación, tras probar a todos en ella.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Leaves the least work (MinRLB)</source>
      <translation>MinRLB: deja menos trabajo</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Takes the most tasks (MaxTasks)</source>
      <translation>MaxTasks: asume más tareas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Leaves the most even work (MinBWA)</source>
      <translation>MinBWA: deja el trabajo más parejo</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Direction</source>
      <translation>Sentido</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>The end of the line at which building starts.</source>
      <translation>El extremo de la línea donde empieza la construcción.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>From the first station</source>
      <translation>Desde la primera estación</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>From the last station</source>
      <translation>Desde la última estación</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Priority rule</source>
      <translation>Regla de prioridad</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Fills the stations one after another by a single rule of thumb. Instant, but rarely the fastest line.</source>
      <translation>Llena las estaciones una tras otra con una sola regla práctica. Instantáneo, pero rara vez da la línea más rápida.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Best priority rule</source>
      <translation>Mejor regla de prioridad</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Tries all 96 rules of thumb and keeps the best plan. Very quick, and usually within a tenth or so of the fastest line.</source>
      <translation>Prueba las 96 reglas prácticas y conserva el mejor plan. Muy rápido, y suele quedar a cerca de un décimo de la línea más rápida.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No team can do task {tasks} within a cycle time of {target}.</source>
      <translation>Ningún equipo puede hacer {tasks} en un tiempo de ciclo de {target}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No plan keeps the rules with a station limit of {limit}.</source>
      <translation>Ningún plan respeta las reglas con un límite de estaciones de {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No plan keeps all the rules, even with shared stations.</source>
      <translation>Ningún plan cumple todas las reglas, ni siquiera con estaciones compartidas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>Shared stations</source>
      <translation>Estaciones compartidas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>No plan was found before the search ended. One may still exist.</source>
      <translation>No se encontró ningún plan antes de terminar la búsqueda. Aún puede existir uno.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>"{method}" takes at most {limit} workers.</source>
      <translation>"{method}" admite como máximo {limit} trabajadores.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>No order of the workers lets every task be done in turn.</source>
      <translation>Ningún orden de los trabajadores permite hacer todas las tareas en secuencia.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>A random plan</source>
      <translation>Un plan aleatorio</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>One priority rule (MaxPW-)</source>
      <translation>Una regla de prioridad (MaxPW-)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The best priority rule</source>
      <translation>La mejor regla de prioridad</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The best rule, then a random restart</source>
      <translation>La mejor regla, luego reinicio aleatorio</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>No plan</source>
      <translation>Sin plan</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>Start from</source>
      <translation>Partir de</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The plan that the search begins with.</source>
      <translation>El plan con el que empieza la búsqueda.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tasks out of order</source>
      <translation>Tareas fuera de orden</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tasks a worker cannot do</source>
      <translation>Tareas que el trabajador no puede hacer</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>No worker swap</source>
      <translation>Sin intercambio de trabajadores</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Intensification</source>
      <translation>Intensificación</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Diversification</source>
      <translation>Diversificación</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>How many moves to make. With 0 the search runs until the time limit or Stop.</source>
      <translation>Cuántos movimientos hacer. Con 0, la búsqueda sigue hasta el límite de tiempo o hasta Detener.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Task tenure</source>
      <translation>Plazo tabú de tarea</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations for which a task may not move back, per task of the line.</source>
      <translation>Iteraciones en que una tarea no puede volver, por cada tarea de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Worker tenure</source>
      <translation>Plazo tabú de intercambio</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations for which two workers may not swap again, per task of the line.</source>
      <translation>Iteraciones en que dos trabajadores no pueden volver a intercambiarse, por cada tarea de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Restart</source>
      <translation>Reinicio</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tabu search</source>
      <translation>Búsqueda tabú</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Keeps moving tasks and swapping workers, and forbids undoing recent moves. Quick, good, and the best one to watch.</source>
      <translation>Mueve tareas e intercambia trabajadores sin cesar, y prohíbe deshacer los movimientos recientes. Rápida, buena y la mejor para observar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations per phase</source>
      <translation>Iteraciones por fase</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>How often the search jumps, by turns to familiar and to unexplored plans.</source>
      <translation>Cada cuánto salta la búsqueda, por turnos a planes conocidos y a inexplorados.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Extended tabu search</source>
      <translation>Búsqueda tabú extendida</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tabu search that polishes each new best plan and now and then jumps to another region. Slower than plain tabu search, and usually a little better.</source>
      <translation>Búsqueda tabú que pule cada nuevo mejor plan y de vez en cuando salta a otra región. Más lenta que la búsqueda tabú simple, y por lo general algo mejor.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The time limit must be more than 0 seconds.</source>
      <translation>El límite de tiempo debe ser mayor que 0 segundos.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The seed must be a whole number from 0 to 2^63 - 1.</source>
      <translation>La semilla debe ser un número entero de 0 a 2^63 - 1.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The number of threads must be from 1 to {limit}.</source>
      <translation>El número de hilos debe ser de 1 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>yes or no</source>
      <translation>yes o no</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>one of {choices}</source>
      <translation>uno de estos valores: {choices}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>a whole number from {low} to {high}</source>
      <translation>un número entero de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>a number from {low} to {high}</source>
      <translation>un número de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>The option {name} must be {expected}, not "{value}".</source>
      <translation>La opción {name} debe ser {expected}, y no "{value}".</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>This method has no option "{name}". Its options: {known}.</source>
      <translation>Este método no tiene la opción "{name}". Sus opciones: {known}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>There is no method "{name}". The methods: {known}.</source>
      <translation>No existe el método "{name}". Los métodos: {known}.</translation>
    </message>
    <message>
      <location filename="../../solver/forecast/choosing.py"></location>
      <source>The estimates reach the target, but the low end of their range does not. Time some tasks to narrow the range, or ease the target.</source>
      <translation>Las estimaciones alcanzan la meta, pero el mínimo de su intervalo no. Cronometre algunas tareas para estrechar el intervalo, o relaje la meta.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Unicode (UTF-8)</source>
      <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (Windows)</source>
      <translation>Europeo occidental (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (DOS)</source>
      <translation>Europeo occidental (DOS)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (Mac)</source>
      <translation>Europeo occidental (Mac)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Central European (Windows)</source>
      <translation>Centroeuropeo (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Cyrillic (Windows)</source>
      <translation>Cirílico (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Greek (Windows)</source>
      <translation>Griego (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Turkish (Windows)</source>
      <translation>Turco (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Japanese (Windows)</source>
      <translation>Japonés (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Simplified Chinese (Windows)</source>
      <translation>Chino simplificado (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>El archivo supera el límite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is neither a workbook nor text in Unicode or Western European.</source>
      <translation>El archivo no es un libro ni un texto en Unicode o europeo occidental.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is neither text nor an xlsx, xls or ods workbook.</source>
      <translation>El archivo no es texto ni un libro xlsx, xls u ods.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Line {number}: the text is not in the encoding {encoding}.</source>
      <translation>Línea {number}: el texto no está en la codificación {encoding}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>There is no encoding {name}.</source>
      <translation>No existe la codificación {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is empty.</source>
      <translation>El archivo está vacío.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is a web page or XML, whatever its name says. Open it in your spreadsheet program, and save it as xlsx or CSV.</source>
      <translation>Pese a su nombre, el archivo es una página web o XML. Ábralo en su programa de hojas de cálculo y guárdelo como xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is not a spreadsheet, benchmark text, .IN2 or .alb file.</source>
      <translation>El archivo no es una hoja de cálculo, un texto de benchmark, un .IN2 ni un .alb.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The line has its own {count} workers, so their number cannot be chosen.</source>
      <translation>La línea tiene sus propios {count} trabajadores, así que no se puede elegir su número.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>Line {number}: {fault}.</source>
      <translation>Línea {number}: {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>expected {expected}, but found {text}</source>
      <translation>se esperaba {expected}, pero hay {text}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>expected {workers} times, one for each worker, but found {count}</source>
      <translation>se esperaban {workers} tiempos, uno por trabajador, pero hay {count}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>a whole number above 0</source>
      <translation>un número entero mayor que 0</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>{text} is not a time</source>
      <translation>{text} no es un tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the numbers of two tasks</source>
      <translation>un par de números de tarea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>there is no task {task}; the tasks are 1 to {count}</source>
      <translation>no existe la tarea {task}; las tareas van de 1 a {count}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The file announces {count} tasks, but has times for {found}.</source>
      <translation>El archivo anuncia {count} tareas, pero tiene tiempos para {found}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The workers of this line are identical: say how many there are.</source>
      <translation>Los trabajadores de esta línea son idénticos: indique cuántos son.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The section {name} is missing.</source>
      <translation>Falta la sección {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the section {name} is not supported</source>
      <translation>no se admite la sección {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the next section</source>
      <translation>la sección siguiente</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>a task number and its time</source>
      <translation>el número de una tarea y su tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>task {task} already has a time</source>
      <translation>la tarea {task} ya tiene un tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Standard: {names}</source>
      <translation>Estándar: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Sum: {names}</source>
      <translation>Suma: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Readings: {names}</source>
      <translation>Lecturas: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Workers: {names}</source>
      <translation>Trabajadores: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Leave Out: {names}</source>
      <translation>Omitir: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>each of the sheets {names} could be the line</source>
      <translation>cada una de las hojas {names} podría ser la línea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>an earlier task is repeated, perhaps for another person or share: {rows}</source>
      <translation>se repite una tarea anterior, quizá para otra persona u otra parte: {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>it is not clear whether these are tasks: {rows}</source>
      <translation>no está claro si esto son tareas: {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Keep</source>
      <translation>Conservar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>the sheet's total is {text}, but {names} adds up to {total}</source>
      <translation>el total de la hoja es {text}, pero {names} suma {total}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Disregard the Total</source>
      <translation>Ignorar el total</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>The table has no headings.</source>
      <translation>La tabla no tiene encabezados.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Left out: {names}.</source>
      <translation>Se omitió: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Above the headings, left out: {rows}.</source>
      <translation>Sobre los encabezados, se omitió: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden in the file, and read as tasks: {rows}.</source>
      <translation>Oculto en el archivo, y leído como tareas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden in the file, and read: {names}.</source>
      <translation>Oculto en el archivo, y leído: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Taken for predecessors, by what they hold: {names}.</source>
      <translation>Leído como predecesoras, por su contenido: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Taken for successors, by what they hold: {names}.</source>
      <translation>Leído como sucesoras, por su contenido: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>No column of predecessors was found.</source>
      <translation>No se encontró una columna de predecesoras.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>times from column {name}</source>
      <translation>tiempos de la columna {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>times from {names}</source>
      <translation>tiempos de {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>column {name}</source>
      <translation>columna {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>rows {name}</source>
      <translation>filas {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>row {name}</source>
      <translation>fila {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Sheets that were not read: {names}.</source>
      <translation>Hojas que no se leyeron: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden sheets were skipped: {names}.</source>
      <translation>Se omitieron hojas ocultas: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>variants {names}</source>
      <translation>variantes {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>no workers' columns</source>
      <translation>sin columnas de trabajadores</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>{name} cannot do {entries}, which is no task here and which none needs.</source>
      <translation>{name} no puede hacer {entries}, que no es una tarea de aquí ni lo requiere ninguna.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>{name} must not work with {entries}, who is not on the list.</source>
      <translation>{name} no debe trabajar con {entries}, que no está en la lista.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>The note on {name} is not taken as a limit: {entries}.</source>
      <translation>La nota sobre {name} no se toma como límite: {entries}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/__init__.py"></location>
      <source>Cell {cell} is past the end of the sheet.</source>
      <translation>La celda {cell} está más allá del final de la hoja.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>There Are None</source>
      <translation>No hay</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Point: 1.5</source>
      <translation>Punto: 1.5</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Comma: 1,5</source>
      <translation>Coma: 1,5</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>1 min 30 s</source>
      <translation>1 min 30 s</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>1 h 30 min</source>
      <translation>1 h 30 min</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Percentages</source>
      <translation>Porcentajes</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Marks for "can"</source>
      <translation>Marcas de "puede"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Count Once</source>
      <translation>Contar una vez</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Count Each</source>
      <translation>Contar cada una</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Cannot Do</source>
      <translation>No puede hacer</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Can Do</source>
      <translation>Puede hacer</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Sheet "{sheet}", cell {cell} (row {row}): {fault}.</source>
      <translation>Hoja "{sheet}", celda {cell} (fila {row}): {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Cell {cell} (row {row}): {fault}.</source>
      <translation>Celda {cell} (fila {row}): {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{name} could be more than one task</source>
      <translation>{name} puede ser más de una tarea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>there is no task {name}</source>
      <translation>no existe la tarea {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} can be read as different lists of tasks; put each name in quotation marks</source>
      <translation>{text} puede leerse como distintas listas de tareas; ponga cada nombre entre comillas</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>numbers like {text} were read as lists of two tasks</source>
      <translation>los números como {text} se leyeron como listas de dos tareas</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} is a list that became a number; write it as {one} or {other}</source>
      <translation>{text} es una lista que se convirtió en número; escríbala como {one} o {other}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} was taken to mean "none"</source>
      <translation>{text} se entendió como "ninguna"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/shapes.py"></location>
      <source>the day or the month could be first; write dates as 2027-03-31</source>
      <translation>podría ir primero el día o el mes; escriba las fechas como 2027-03-31</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>the formula has no saved value; open the file in a spreadsheet and save it</source>
      <translation>la fórmula no tiene un valor guardado; abra el archivo en un programa de hojas de cálculo y guárdelo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} could be a decimal or a number of thousands; choose the decimal mark</source>
      <translation>{text} puede ser un decimal o un número con miles; elija el separador decimal</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is stored as hours and minutes, but may mean minutes and seconds</source>
      <translation>{text} está guardado como horas y minutos, pero puede significar minutos y segundos</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is a date, not a time</source>
      <translation>{text} es una fecha, no un tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is not a time; write a number, mm:ss, or x for "cannot"</source>
      <translation>{text} no es un tiempo; escriba un número, mm:ss, o x para "no puede"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/columns.py"></location>
      <source>it is not clear whether {columns} lists predecessors</source>
      <translation>no está claro si {columns} enumera predecesoras</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Totals were left out: {rows}.</source>
      <translation>Se omitieron totales: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>What does not belong to the table was left out: {rows}.</source>
      <translation>Se omitió lo que no pertenece a la tabla: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Left out as you chose: {rows}.</source>
      <translation>Omitido por elección suya: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Rows that repeat a task were counted once: {rows}.</source>
      <translation>Las filas que repiten una tarea se contaron una vez: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear which of {columns} is the standard time</source>
      <translation>no está claro cuál de {columns} es el tiempo estándar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear whether there are workers' times in {columns}</source>
      <translation>no está claro si hay tiempos de trabajadores en {columns}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear whether {columns} are workers or readings of one time</source>
      <translation>no está claro si {columns} son trabajadores o lecturas de un mismo tiempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Worker {letter}</source>
      <translation>Trabajador {letter}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Paces</source>
      <translation>Ritmos</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Skills</source>
      <translation>Habilidades</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Superseded</source>
      <translation>Sustituida</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/__init__.py"></location>
      <source>The file is damaged, or is not an xlsx, xls or ods workbook.</source>
      <translation>El archivo está dañado, o no es un libro xlsx, xls u ods.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/archive.py"></location>
      <source>Unzipped, the file is larger than the limit of {limit} MB.</source>
      <translation>Descomprimido, el archivo supera el límite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/delimited.py"></location>
      <source>Row {row}: a quotation mark is never closed, or a cell is far too long.</source>
      <translation>Fila {row}: hay comillas sin cerrar, o una celda es demasiado larga.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/xls.py"></location>
      <source>The workbook has a password or is damaged. Save it as plain xlsx or CSV.</source>
      <translation>El libro tiene contraseña o está dañado. Guárdelo como xlsx simple o CSV.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The text was read as Western European. Check the accents.</source>
      <translation>El texto se leyó como europeo occidental. Revise los acentos.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The sheet is empty.</source>
      <translation>La hoja está vacía.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The row of headings is past the end of the sheet.</source>
      <translation>La fila de encabezados está más allá del final de la hoja.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>no row of headings was found, such as "Task, Predecessors, Ana, Ben"</source>
      <translation>no se encontró una fila de encabezados, como "Tarea, Predecesoras, Ana, Bruno"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>No column of tasks or times was found.</source>
      <translation>No se encontró ninguna columna de tareas o de tiempos.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/limits.py"></location>
      <source>The file has more than {count} million cells, or too many sheets. Copy the sheets that you need into a new workbook.</source>
      <translation>El archivo tiene más de {count} millones de celdas, o demasiadas hojas. Copie las hojas que necesite en un libro nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/limits.py"></location>
      <source>The sheet is too large: the limits are {tasks} tasks and {workers} workers. Copy the table alone into a new file.</source>
      <translation>La hoja es demasiado grande: los límites son {tasks} tareas y {workers} trabajadores. Copie solo la tabla en un archivo nuevo.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Task number</source>
      <translation>Número de tarea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Successors</source>
      <translation>Sucesoras</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Precedence matrix</source>
      <translation>Matriz de precedencias</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Reading of the standard</source>
      <translation>Lectura del tiempo estándar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Part of the standard</source>
      <translation>Parte del tiempo estándar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Left out</source>
      <translation>Omitida</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Not sure</source>
      <translation>En duda</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>No precedences, people, skill matrix or stopwatch log of these tasks was found. Give the columns headings such as "From, To" or "Worker, Pace".</source>
      <translation>No se encontraron precedencias, personas, matriz de habilidades ni cronometrajes de estas tareas. Dé a las columnas encabezados como "Desde, Hasta" o "Trabajador, Ritmo".</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>the tasks have no numbers, so they were counted in their order</source>
      <translation>las tareas no tienen números, así que se contaron por su orden</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>it is not clear whether this table is about the people of this line</source>
      <translation>no está claro si esta tabla trata de las personas de esta línea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>it is not clear whether this table lists precedences of these tasks</source>
      <translation>no está claro si esta tabla enumera precedencias de estas tareas</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>Read It</source>
      <translation>Leerla</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the worker {name} is also in cell {cell}</source>
      <translation>el trabajador {name} también está en la celda {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>cell {cell} says something else about the same worker and task</source>
      <translation>la celda {cell} dice otra cosa sobre la misma persona y tarea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the dates were left out, since the day or the month could be first</source>
      <translation>se omitieron las fechas, pues puede ir primero el día o el mes</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>These have a time, but "cannot" holds: {names}.</source>
      <translation>Estos tienen un tiempo, pero vale el "no puede": {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>No pace is given for {names}: their readings or the standards hold.</source>
      <translation>No se indica el ritmo de {names}: valen sus lecturas o los tiempos estándar.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>The skill matrix lacks {names}: only people with a pace can do these.</source>
      <translation>En la matriz de habilidades faltan {names}: solo pueden hacerlas las personas con un ritmo indicado.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>{name} may list what people cannot do, or what they can do</source>
      <translation>{name} puede enumerar lo que las personas no pueden hacer, o lo que sí pueden</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>this empty cell could mean "cannot", or a time to be estimated</source>
      <translation>esta celda vacía podría significar "no puede" o un tiempo por estimar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>empty cells like this one mean "cannot"</source>
      <translation>las celdas vacías como esta significan "no puede"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>empty cells like this one were estimated from the worker's pace</source>
      <translation>las celdas vacías como esta se estimaron según el ritmo del trabajador</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>"x" could mean "can" or "cannot"</source>
      <translation>"x" puede significar "puede" o "no puede"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>{text} could be a time or a percentage of the standard output</source>
      <translation>{text} puede ser un tiempo o un porcentaje de la producción estándar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>these times are far from the standard; add their unit, as in "Time (s)"</source>
      <translation>estos tiempos están lejos del estándar; añada su unidad, como en "Tiempo (s)"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>there is no worker {name}</source>
      <translation>no existe el trabajador {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the worker has no name</source>
      <translation>el trabajador no tiene nombre</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>Precedences were read from {place}.</source>
      <translation>Las precedencias se leyeron de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>A matrix of precedences was read from {place}.</source>
      <translation>Se leyó una matriz de precedencias de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>People were read from {place}.</source>
      <translation>Las personas se leyeron de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>A skill matrix was read from {place}.</source>
      <translation>Se leyó una matriz de habilidades de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>Stopwatch readings were read from {place}.</source>
      <translation>Las lecturas de cronómetro se leyeron de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>the task has no name</source>
      <translation>la tarea no tiene nombre</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>{text} is not a pair of known tasks, such as 1;2</source>
      <translation>{text} no es un par de tareas conocidas, como 1;2</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>{text} is neither 0 nor 1</source>
      <translation>{text} no es 0 ni 1</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} has no worker's name in cell {cell}</source>
      <translation>{text} no tiene nombre de trabajador en la celda {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>No column names the tasks, so they were numbered.</source>
      <translation>Ninguna columna nombra las tareas, así que se numeraron.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>Row {name}</source>
      <translation>Fila {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the task {name} is also in cell {cell}</source>
      <translation>la tarea {name} también está en la celda {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>tasks with the same wording stay different tasks, like {name}</source>
      <translation>las tareas con el mismo texto siguen siendo tareas distintas, como {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the variant {name} is also in cell {cell}</source>
      <translation>la variante {name} también está en la celda {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} is not a mark; write x where the variant has the task</source>
      <translation>{text} no es una marca; escriba x donde la variante tenga la tarea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} is not a whole number of units, such as 20</source>
      <translation>{text} no es un número entero de unidades, como 20</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the tasks have no numbers, so 1 was taken to be the first task</source>
      <translation>las tareas no tienen números, así que 1 se entendió como la primera tarea</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{name} was left out, since it does not read as times like the workers'</source>
      <translation>se omitió {name}, pues no se lee como tiempos semejantes a los de los trabajadores</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the task has no standard time</source>
      <translation>la tarea no tiene tiempo estándar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>times like this one were rounded to {limit} decimal places</source>
      <translation>los tiempos como este se redondearon a {limit} decimales</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} was read as minutes and seconds, like the other times</source>
      <translation>{text} se leyó como minutos y segundos, igual que los demás tiempos</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} has no unit, while other cells have different ones</source>
      <translation>{text} no tiene unidad, y otras celdas tienen unidades distintas</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>numbers without a unit, like this one, were read in {unit}</source>
      <translation>los números sin unidad, como este, se leyeron en {unit}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} is not a pace; write a percentage of the standard output, like 80%</source>
      <translation>{text} no es un ritmo; escriba un porcentaje de la producción estándar, como 80%</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/links.py"></location>
      <source>this mark was read as "{before}" before "{after}", and the others alike</source>
      <translation>esta marca se leyó como "{before}" antes de "{after}", y las demás igual</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/links.py"></location>
      <source>the precedences form a cycle: {path}</source>
      <translation>las precedencias forman un ciclo: {path}</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver had not started after {seconds} s. The best plan so far is kept.</source>
      <translation>El optimizador CBC no había arrancado tras {seconds} s. Se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver overran its time. The best plan so far is kept.</source>
      <translation>El optimizador CBC excedió su tiempo. Se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver could not run ({reason}). The best plan so far is kept.</source>
      <translation>El optimizador CBC no pudo ejecutarse ({reason}). Se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver stopped unexpectedly. The best plan so far is kept.</source>
      <translation>El optimizador CBC se detuvo inesperadamente. Se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/program.py"></location>
      <source>The model is too large for the CBC solver. The best plan so far is kept.</source>
      <translation>El modelo es demasiado grande para el optimizador CBC. Se conserva el mejor plan hasta ahora.</translation>
    </message>
    <message>
      <location filename="../../solver/model/estimates.py"></location>
      <source>a pace of {pace}% is not possible; paces are from {low}% to {high}%</source>
      <translation>un ritmo de {pace}% no es posible; los ritmos van del {low}% al {high}%</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The line has {count} tasks; the limit is {limit}.</source>
      <translation>La línea tiene {count} tareas; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The line has {count} workers; the limit is {limit}.</source>
      <translation>La línea tiene {count} trabajadores; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Task "{task}" has {count} times, but there are {workers} workers.</source>
      <translation>La tarea "{task}" tiene {count} tiempos, pero hay {workers} trabajadores.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The time table needs one time for each worker and task.</source>
      <translation>La tabla de tiempos necesita un tiempo por cada trabajador y tarea.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Times have 0 to {limit} decimals.</source>
      <translation>Los tiempos tienen de 0 a {limit} decimales.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The precedence {before} → {after} names a task that does not exist.</source>
      <translation>La precedencia {before} → {after} nombra una tarea que no existe.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The precedences form a cycle: {path}.</source>
      <translation>Las precedencias forman un ciclo: {path}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>A rule about two people names "{worker}" twice.</source>
      <translation>Una regla sobre dos personas nombra a "{worker}" dos veces.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>A line needs at least one station.</source>
      <translation>Una línea necesita al menos una estación.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Times are whole ticks here. Give times with decimals to Instance.from_rows.</source>
      <translation>Aquí los tiempos son ticks enteros. Pase los tiempos con decimales a Instance.from_rows.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>Period "{period}" names a worker who does not exist.</source>
      <translation>El período "{period}" nombra a un trabajador que no existe.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The base cycle time of period "{period}" is negative.</source>
      <translation>El tiempo de ciclo base del período "{period}" es negativo.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The base cycle time of period "{period}" must be in whole ticks.</source>
      <translation>El tiempo de ciclo base del período "{period}" debe ser un número entero de ticks.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The cap on the cycle time of period "{period}" must be in whole ticks.</source>
      <translation>El límite del tiempo de ciclo del período "{period}" debe ser un número entero de ticks.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The cap on learners in period "{period}" must be a whole number, 0 or more.</source>
      <translation>El límite de aprendices del período "{period}" debe ser un número entero, 0 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The length of period "{period}" must be from 0.01 to {limit}, in hundredths.</source>
      <translation>La duración del período "{period}" debe ser de 0,01 a {limit}, en centésimas.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The plan of period "{period}" belongs to another line.</source>
      <translation>El plan del período "{period}" pertenece a otra línea.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The locked plan of period "{period}" gives someone a task they cannot do.</source>
      <translation>El plan bloqueado del período "{period}" da a alguien una tarea que no puede hacer.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A rotation needs at least one period.</source>
      <translation>Una rotación necesita al menos un período.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The rotation has {count} periods; the limit is {limit}.</source>
      <translation>La rotación tiene {count} períodos; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Each pair of worker and task needs a whole value from 0 to {limit}.</source>
      <translation>Cada par de trabajador y tarea necesita un valor entero de 0 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Practice is a whole number of periods for each worker and task.</source>
      <translation>La práctica es un número entero de períodos para cada trabajador y tarea.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The tolerance must be from 1 to {limit}, not {value}: 1.10 allows 10% more.</source>
      <translation>La tolerancia debe ser de 1 a {limit}, y no {value}: 1.10 permite un 10% más.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A rule names a task or worker that does not exist.</source>
      <translation>Una regla nombra una tarea o un trabajador que no existe.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The cap on "{task}" must allow at least one period.</source>
      <translation>El límite de "{task}" debe permitir al menos un período.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A person's cap on a task must be a whole number, 0 or more.</source>
      <translation>El límite de una persona en una tarea debe ser un número entero, 0 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The cap on moves must be a whole number, 0 or more.</source>
      <translation>El límite de traslados debe ser un número entero, 0 o más.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Learning a task takes 1 to {limit} periods.</source>
      <translation>Aprender una tarea lleva de 1 a {limit} períodos.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A floor has 1 to {limit} stations.</source>
      <translation>Un taller tiene de 1 a {limit} estaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The fixed layout belongs to another line.</source>
      <translation>La disposición fija pertenece a otra línea.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The layout of the period before belongs to another line.</source>
      <translation>La disposición del período anterior pertenece a otra línea.</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is not a number</source>
      <translation>el tiempo {time} no es un número</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is negative</source>
      <translation>el tiempo {time} es negativo</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is over the limit of {limit}</source>
      <translation>el tiempo {time} supera el límite de {limit}</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} has more than {limit} decimal places</source>
      <translation>el tiempo {time} tiene más de {limit} decimales</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>At best speed: {fault}</source>
      <translation>Al mejor ritmo: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>No rotation keeps every rule within the tolerance.</source>
      <translation>Ninguna rotación respeta todas las reglas dentro de la tolerancia.</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>No rotation was found in time; one may still exist.</source>
      <translation>No se encontró ninguna rotación a tiempo; aún puede existir una.</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>Nobody changes tasks under these limits.</source>
      <translation>Con estos límites, nadie cambia de tareas.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Adding variety</source>
      <translation>Aumentando la variedad</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Sparing moves</source>
      <translation>Evitando traslados</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>The most steps, or 0 for no limit. With a limit the search uses one thread, so that a seed repeats exactly from the same base plans.</source>
      <translation>El máximo de pasos, o 0 para no limitar. Con límite, la búsqueda usa un solo hilo, para que la semilla se repita exactamente desde los mismos planes base.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Gives each person as many different tasks as the allowed slowdown permits, and honours every rule. Use this unless you are comparing methods.</source>
      <translation>Da a cada persona tantas tareas distintas como permita la pérdida de ritmo admitida, y respeta todas las reglas. Use este, salvo que esté comparando métodos.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>All of this is needed:</source>
      <translation>Hace falta todo esto:</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>Any one of these would help:</source>
      <translation>Cualquiera de estas medidas ayudaría:</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>Allow a slowdown of {percent}%.</source>
      <translation>Admita una pérdida de ritmo del {percent}%.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The cap on the cycle time is out of reach. {cause}</source>
      <translation>El límite del tiempo de ciclo es inalcanzable. {cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The base cycle time is out of reach. {cause}</source>
      <translation>El tiempo de ciclo base es inalcanzable. {cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>No plan with a cycle time of {cycle} or less was found before the search ended. Allow more time, or give a longer base cycle time.</source>
      <translation>No se encontró ningún plan con un tiempo de ciclo de {cycle} o menos antes de terminar la búsqueda. Dé más tiempo, o indique un tiempo de ciclo base mayor.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The budget rests on the base cycle time of {cycle} that was given. The search for a plan that fast ended at {fastest}.</source>
      <translation>El margen se basa en el tiempo de ciclo base indicado, {cycle}. La búsqueda de un plan tan rápido terminó en {fastest}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Period by period</source>
      <translation>Período a período</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Each period again</source>
      <translation>Cada período de nuevo</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Period by period (CBC)</source>
      <translation>Período a período (CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Plans one period after the other with a mathematical solver, each as different from the earlier ones as it can be. A yardstick that suits small lines only.</source>
      <translation>Planifica un período tras otro con un optimizador matemático, cada uno lo más distinto posible de los anteriores. Una referencia que solo sirve para líneas pequeñas.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Collecting plans</source>
      <translation>Reuniendo planes</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Choosing plans</source>
      <translation>Eligiendo planes</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Shifting tasks (BLRT1)</source>
      <translation>Moviendo tareas (BLRT1)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Replanning each period (BLRT2)</source>
      <translation>Replanificando cada período (BLRT2)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Larger neighbourhoods</source>
      <translation>Vecindarios más amplios</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Pool size</source>
      <translation>Tamaño del conjunto</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>The most plans to keep for each crew.</source>
      <translation>El máximo de planes que se conservan por cada equipo.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Shortlist</source>
      <translation>Preselección</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>How many of the pool's plans the selection model chooses among.</source>
      <translation>Entre cuántos planes del conjunto elige el modelo de selección.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>End by replanning two periods at once, or a few people across all periods.</source>
      <translation>Al final, replanifica dos períodos a la vez, o a unas pocas personas en todos los períodos.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Hybrid (pool and CBC)</source>
      <translation>Híbrido (conjunto y CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Collects thousands of good plans, has a mathematical solver choose the most varied mix, and then adjusts the chosen plans.</source>
      <translation>Reúne miles de buenos planes, hace que un optimizador matemático elija la combinación más variada y luego ajusta los planes elegidos.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Nobody is present.</source>
      <translation>No hay nadie presente.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Nobody present can do "{task}".</source>
      <translation>Ninguno de los presentes puede hacer "{task}".</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Absent, but able to do "{task}": {workers}.</source>
      <translation>Ausentes que pueden hacer "{task}": {workers}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Also left without a worker: {tasks}.</source>
      <translation>También sin trabajador: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/mip.py"></location>
      <source>Whole model</source>
      <translation>Modelo completo</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/mip.py"></location>
      <source>Hands all the periods to a mathematical solver at once. Proves the best rotation of a very small line, and finds little on any other.</source>
      <translation>Entrega todos los períodos a la vez a un optimizador matemático. Demuestra la rotación óptima de una línea muy pequeña, y encuentra poco en las demás.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/proofs/__init__.py"></location>
      <source>Proofs of rotations</source>
      <translation>Demostraciones de las rotaciones</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/search.py"></location>
      <source>The search made a rotation that breaks a rule. It was thrown away, and nothing is claimed as proved. The fault: {fault}</source>
      <translation>La búsqueda generó una rotación que incumple una regla. Se descartó, y nada se da por demostrado. El fallo: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rules/alone.py"></location>
      <source>"{method}" cannot keep a person working alone.</source>
      <translation>"{method}" no puede mantener a una persona trabajando sola.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>"{method}" cannot keep two people apart.</source>
      <translation>"{method}" no puede mantener separadas a dos personas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>"{first}" and "{second}" must not be at the same station or the next.</source>
      <translation>"{first}" y "{second}" no deben estar en la misma estación ni en estaciones contiguas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>But one of them is the other's companion.</source>
      <translation>Pero una de esas personas es acompañante de la otra.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>There is nobody to stand between them.</source>
      <translation>No hay nadie que pueda estar entre ambas personas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>"{method}" gives everyone a station, so it cannot make do with fewer.</source>
      <translation>"{method}" da una estación a cada persona, así que no puede arreglarse con menos.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>The plan needs {count} stations; the limit is {limit}.</source>
      <translation>El plan necesita {count} estaciones; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>{tasks} are tied to {count} different stations; the limit is {limit}.</source>
      <translation>{tasks} están vinculadas a {count} estaciones distintas; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/companions.py"></location>
      <source>"{method}" cannot keep a person beside their companion.</source>
      <translation>"{method}" no puede mantener a una persona junto a su acompañante.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/companions.py"></location>
      <source>"{first}" needs "{second}" at the same station or the next.</source>
      <translation>"{first}" necesita a "{second}" en la misma estación o en la contigua.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/cycle_caps.py"></location>
      <source>"{method}" cannot cap the cycle time of a single period.</source>
      <translation>"{method}" no puede limitar el tiempo de ciclo de un solo período.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/cycle_caps.py"></location>
      <source>The cycle time {cycle} is over the cap of {limit}.</source>
      <translation>El tiempo de ciclo {cycle} supera el límite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Tasks that change station: {count}. The cap is {limit}.</source>
      <translation>Tareas que cambian de estación: {count}. El límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Raise the cap on tasks that change station from {limit} to {count}.</source>
      <translation>Suba de {limit} a {count} el límite de tareas que cambian de estación.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Lift the cap on tasks that change station.</source>
      <translation>Quite el límite de tareas que cambian de estación.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{method}" cannot cap the tasks that change station.</source>
      <translation>"{method}" no puede limitar las tareas que cambian de estación.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{task}" must stay at station {bench}.</source>
      <translation>"{task}" debe quedarse en la estación {bench}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>The fixed layout has "{after}" at an earlier station than "{before}".</source>
      <translation>La disposición fija tiene "{after}" en una estación anterior a la de "{before}".</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Nobody present can do all of station {bench}: {tasks}.</source>
      <translation>Ninguno de los presentes puede hacer todo lo de la estación {bench}: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Do not fix the layout of the stations.</source>
      <translation>No fije la disposición de las estaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{method}" cannot keep to a fixed layout.</source>
      <translation>"{method}" no puede mantener una disposición fija.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Tasks that are new to "{worker}": {count}. The cap is {limit}.</source>
      <translation>Tareas nuevas para "{worker}": {count}. El límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Nobody present knows {tasks}, which is more than the cap on new tasks allows.</source>
      <translation>Ninguno de los presentes ha aprendido {tasks}, que es más de lo que permite el límite de tareas nuevas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Raise the cap on new tasks by {count}.</source>
      <translation>Suba en {count} el límite de tareas nuevas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Lift the cap on new tasks, or mark more tasks as known.</source>
      <translation>Quite el límite de tareas nuevas o marque más tareas como aprendidas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>"{method}" cannot cap the tasks that are new to a person.</source>
      <translation>"{method}" no puede limitar las tareas nuevas para una persona.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>People with a new task: {count}. The cap is {limit}.</source>
      <translation>Personas con una tarea nueva: {count}. El límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Let more people learn at once.</source>
      <translation>Deje que aprendan más personas a la vez.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>"{method}" cannot cap the people who learn at once.</source>
      <translation>"{method}" no puede limitar las personas que aprenden a la vez.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>The locked plan has changed.</source>
      <translation>El plan bloqueado cambió.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot plan around locked periods.</source>
      <translation>"{method}" no puede planificar con períodos bloqueados.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot take history or training goals into account.</source>
      <translation>"{method}" no puede tener en cuenta el historial ni las metas de formación.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot keep close to an earlier plan.</source>
      <translation>"{method}" no puede mantenerse cerca de un plan anterior.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot weigh periods of different lengths.</source>
      <translation>"{method}" no puede ponderar períodos de distinta duración.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot let a preference give way.</source>
      <translation>"{method}" no puede dejar que ceda una preferencia.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/rule.py"></location>
      <source>Period "{period}": {fault}</source>
      <translation>Período "{period}": {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>"{worker}" does "{task}" in {count} periods; the cap is {limit}.</source>
      <translation>"{worker}" hace "{task}" en {count} períodos; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>One person may do "{task}" in at most {limit} of the periods, but {count} periods depend on {workers} for it.</source>
      <translation>Una persona puede hacer "{task}" como máximo en {limit} de los períodos, pero {count} períodos dependen de {workers} para ello.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>"{method}" cannot cap the periods spent on a strenuous task.</source>
      <translation>"{method}" no puede limitar los períodos en una tarea fatigosa.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>Nobody can do task {tasks}.</source>
      <translation>Nadie puede hacer {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>The rules leave nobody who can do {tasks}.</source>
      <translation>Las reglas no dejan a nadie que pueda hacer {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>{tasks} must stay together, but nobody can do them all.</source>
      <translation>{tasks} deben ir juntas, pero nadie puede hacerlas todas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/share.py"></location>
      <source>"{method}" puts one person at each station, so it cannot share them.</source>
      <translation>"{method}" pone a una persona en cada estación, así que no puede compartirlas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/share.py"></location>
      <source>Station {station} has {count} people; the limit is {limit}.</source>
      <translation>La estación {station} tiene {count} personas; el límite es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_people.py"></location>
      <source>"{method}" cannot limit the people at a task.</source>
      <translation>"{method}" no puede limitar el número de personas en una tarea.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_people.py"></location>
      <source>The most people who can do "{task}" at once is {limit}.</source>
      <translation>El máximo de personas que pueden hacer "{task}" a la vez es {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{method}" cannot honour rules about stations.</source>
      <translation>"{method}" no puede respetar reglas sobre estaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{task}" is tied to station {station}, but the line ends at {count}.</source>
      <translation>"{task}" está vinculada a la estación {station}, pero la línea termina en la {count}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{before}" cannot come after "{after}".</source>
      <translation>"{before}" no puede ir después de "{after}".</translation>
    </message>
    <message>
      <location filename="../../solver/rules/together.py"></location>
      <source>{tasks} must stay together.</source>
      <translation>{tasks} deben ir juntas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each worker present one station.</source>
      <translation>El plan no da una estación a cada trabajador presente.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each task one station.</source>
      <translation>El plan no da una estación a cada tarea.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each station a number, in line order.</source>
      <translation>El plan no da a cada estación un número, en el orden de la línea.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>"{before}" must be done before "{after}", but is at a later station.</source>
      <translation>"{before}" debe hacerse antes de "{after}", pero está en una estación posterior.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The rotation does not have one plan for each period.</source>
      <translation>La rotación no tiene un plan para cada período.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The floor has no station {bench}.</source>
      <translation>El taller no tiene la estación {bench}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The cycle times add up to {total}, over the {limit} that the tolerance allows.</source>
      <translation>Los tiempos de ciclo suman {total}, más de los {limit} que permite la tolerancia.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>"{worker}" is limited to these stations: {stations}.</source>
      <translation>"{worker}" solo puede estar en estas estaciones: {stations}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>"{worker}" cannot work at station {station}.</source>
      <translation>"{worker}" no puede trabajar en la estación {station}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>The station limits of {workers} leave too few of the {count} stations.</source>
      <translation>Los límites de estación de {workers} dejan disponibles muy pocas de las {count} estaciones.</translation>
    </message>
    <message>
      <location filename="../../solver/text.py"></location>
      <source>{names} and {count} more</source>
      <translation>{names} y {count} más</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>A work centre with three jobs. The products, the people and the orders are made up.</source>
      <translation>Un centro de trabajo con tres productos. Los productos, las personas y los pedidos son ficticios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Tea boxes</source>
      <translation>Cajas de té</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Bicycle lights</source>
      <translation>Luces de bicicleta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Conference folders</source>
      <translation>Carpetas de congreso</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fold the box</source>
      <translation>Armar la caja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Put in the liner</source>
      <translation>Poner el forro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Count out 20 tea bags</source>
      <translation>Contar 20 bolsitas de té</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fill the box</source>
      <translation>Llenar la caja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Add the leaflet</source>
      <translation>Poner el folleto</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Close the box</source>
      <translation>Cerrar la caja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Stick on the label</source>
      <translation>Pegar la etiqueta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Pack the carton</source>
      <translation>Llenar el embalaje</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Unpack the housing</source>
      <translation>Desembalar la carcasa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Clip in the reflector</source>
      <translation>Encajar el reflector</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the circuit board</source>
      <translation>Poner la placa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the charging socket</source>
      <translation>Poner el conector de carga</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the battery springs</source>
      <translation>Poner los resortes de pilas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Press in the switch</source>
      <translation>Encajar el interruptor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the seal</source>
      <translation>Poner la junta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the lens</source>
      <translation>Poner la lente</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Drive three screws</source>
      <translation>Apretar tres tornillos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Test the light</source>
      <translation>Probar la luz</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Assemble the bracket</source>
      <translation>Armar el soporte</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fold the folder</source>
      <translation>Doblar la carpeta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Collate six sheets</source>
      <translation>Ordenar seis hojas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Insert the sheets</source>
      <translation>Meter las hojas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Add the pad and pen</source>
      <translation>Poner bloc y bolígrafo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Attach the name badge</source>
      <translation>Poner la credencial</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Stack the pallet</source>
      <translation>Apilar en el palé</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker A</source>
      <translation>Persona A</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker B</source>
      <translation>Persona B</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker C</source>
      <translation>Persona C</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker D</source>
      <translation>Persona D</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker E</source>
      <translation>Persona E</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker F</source>
      <translation>Persona F</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker G</source>
      <translation>Persona G</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker H</source>
      <translation>Persona H</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker I</source>
      <translation>Persona I</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker J</source>
      <translation>Persona J</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker K</source>
      <translation>Persona K</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker L</source>
      <translation>Persona L</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker M</source>
      <translation>Persona M</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker N</source>
      <translation>Persona N</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker O</source>
      <translation>Persona O</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker P</source>
      <translation>Persona P</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker Q</source>
      <translation>Persona Q</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker R</source>
      <translation>Persona R</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Coach A</source>
      <translation>Monitor A</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Coach B</source>
      <translation>Monitor B</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Shelf-bracket kits are counted, bagged and boxed. The product, the workers and their times are made up.</source>
      <translation>Se cuentan, embolsan y empaquetan kits de soportes de estante. El producto, los trabajadores y sus tiempos son ficticios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Fold box</source>
      <translation>Armar caja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Insert tray</source>
      <translation>Insertar bandeja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Count screws</source>
      <translation>Contar tornillos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Bag screws</source>
      <translation>Embolsar tornillos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Count wall plugs</source>
      <translation>Contar tacos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Bag wall plugs</source>
      <translation>Embolsar tacos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Heat-seal bags</source>
      <translation>Sellar bolsas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Wrap brackets</source>
      <translation>Envolver soportes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Pack brackets</source>
      <translation>Empacar soportes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Pack bags</source>
      <translation>Empacar bolsas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Fold leaflet</source>
      <translation>Doblar folleto</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Add leaflet and hex key</source>
      <translation>Poner folleto y llave Allen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Check weight</source>
      <translation>Comprobar peso</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Tape box</source>
      <translation>Precintar caja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Stick label</source>
      <translation>Pegar etiqueta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Stack on pallet</source>
      <translation>Apilar en palé</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>A jointed desk lamp is assembled, wired, tested and packed. The product, the workers and their times are made up.</source>
      <translation>Se monta, cablea, prueba y embala una lámpara de escritorio articulada. El producto, los trabajadores y sus tiempos son ficticios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Unpack base</source>
      <translation>Desembalar base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit base weight</source>
      <translation>Poner peso de la base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Screw base plate</source>
      <translation>Atornillar placa base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Stick felt pads</source>
      <translation>Pegar fieltros</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Cut cable to length</source>
      <translation>Cortar cable a medida</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Strip cable ends</source>
      <translation>Pelar puntas del cable</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit switch</source>
      <translation>Poner interruptor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit plug</source>
      <translation>Poner enchufe</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Join the two arms</source>
      <translation>Unir los dos brazos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Hook springs</source>
      <translation>Enganchar resortes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit hinge knobs</source>
      <translation>Poner pomos de bisagra</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Thread cable</source>
      <translation>Pasar cable</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Mount arm on base</source>
      <translation>Montar brazo en la base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Wipe shade</source>
      <translation>Limpiar pantalla</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Clip in reflector</source>
      <translation>Encajar reflector</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit lamp holder</source>
      <translation>Poner portalámparas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Wire lamp holder</source>
      <translation>Cablear portalámparas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Attach shade</source>
      <translation>Fijar pantalla</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Screw in bulb</source>
      <translation>Enroscar bombilla</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Safety test</source>
      <translation>Prueba de seguridad</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Stick rating label</source>
      <translation>Pegar etiqueta técnica</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Coil and tie cable</source>
      <translation>Enrollar y atar cable</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fold carton</source>
      <translation>Armar embalaje</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit carton inserts</source>
      <translation>Poner protectores</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Bag the lamp</source>
      <translation>Embolsar lámpara</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Pack lamp and leaflet</source>
      <translation>Empacar lámpara y folleto</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Tape carton</source>
      <translation>Precintar embalaje</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>An espresso machine is built from base plate to pallet. The product, the workers and their times are made up.</source>
      <translation>Se monta una cafetera exprés, desde la placa base hasta el palé. El producto, los trabajadores y sus tiempos son ficticios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Place base on carrier</source>
      <translation>Poner base en el soporte</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit rubber feet</source>
      <translation>Poner patas de goma</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick serial label</source>
      <translation>Pegar etiqueta de serie</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit cable grommet</source>
      <translation>Poner pasacables</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Thread power cord</source>
      <translation>Pasar cable de corriente</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Clamp power cord</source>
      <translation>Sujetar cable de corriente</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Screw earth lug</source>
      <translation>Atornillar borne de tierra</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Unpack pump</source>
      <translation>Desembalar bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit pump dampers</source>
      <translation>Poner amortiguadores</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit pump elbow</source>
      <translation>Poner codo de la bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount pump</source>
      <translation>Montar bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Cut hoses</source>
      <translation>Cortar mangueras</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Slide on hose clips</source>
      <translation>Poner abrazaderas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit flow meter</source>
      <translation>Poner caudalímetro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Connect inlet hose</source>
      <translation>Conectar manguera de entrada</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Inspect boiler</source>
      <translation>Inspeccionar caldera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit boiler gasket</source>
      <translation>Poner junta de la caldera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Close boiler</source>
      <translation>Cerrar caldera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Apply heat paste</source>
      <translation>Aplicar pasta térmica</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit thermostat</source>
      <translation>Poner termostato</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit thermal fuse</source>
      <translation>Poner fusible térmico</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit safety valve</source>
      <translation>Poner válvula de seguridad</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount boiler bracket</source>
      <translation>Montar soporte de caldera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount boiler</source>
      <translation>Montar caldera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Connect pressure hose</source>
      <translation>Conectar manguera de presión</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Assemble steam valve</source>
      <translation>Armar válvula de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit steam wand</source>
      <translation>Poner tubo de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount steam valve</source>
      <translation>Montar válvula de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit shower screen</source>
      <translation>Poner ducha</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit brew head seal</source>
      <translation>Poner junta del grupo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Leak test</source>
      <translation>Prueba de fugas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Unpack control board</source>
      <translation>Desembalar placa de control</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Clip board in holder</source>
      <translation>Encajar placa en el soporte</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit buttons in panel</source>
      <translation>Poner botones en el panel</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit light guides</source>
      <translation>Poner guías de luz</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick panel foil</source>
      <translation>Pegar lámina del panel</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Join board and panel</source>
      <translation>Unir placa y panel</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Lay wiring loom</source>
      <translation>Tender mazo de cables</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wire pump</source>
      <translation>Cablear bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wire boiler</source>
      <translation>Cablear caldera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit main switch</source>
      <translation>Poner interruptor general</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Plug in control board</source>
      <translation>Conectar placa de control</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Tie cables</source>
      <translation>Atar cables</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Earth test</source>
      <translation>Prueba de tierra</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wipe housing</source>
      <translation>Limpiar carcasa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick logo</source>
      <translation>Pegar logotipo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick damping mats</source>
      <translation>Pegar láminas aislantes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit housing</source>
      <translation>Poner carcasa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Screw housing</source>
      <translation>Atornillar carcasa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Snap in front panel</source>
      <translation>Encajar panel frontal</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit cup warmer</source>
      <translation>Poner calientatazas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Push on steam knob</source>
      <translation>Encajar mando de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit tank valve</source>
      <translation>Poner válvula del depósito</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit tank lid</source>
      <translation>Poner tapa del depósito</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Insert water tank</source>
      <translation>Insertar depósito de agua</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit drip tray float</source>
      <translation>Poner flotador de bandeja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit drip grid</source>
      <translation>Poner rejilla de goteo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Slide in drip tray</source>
      <translation>Insertar bandeja de goteo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>High-voltage test</source>
      <translation>Prueba de alta tensión</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Brew test</source>
      <translation>Prueba de preparación</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Drain and dry</source>
      <translation>Vaciar y secar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Polish and inspect</source>
      <translation>Pulir e inspeccionar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit filter holder handle</source>
      <translation>Poner mango del portafiltro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Bag accessories</source>
      <translation>Embolsar accesorios</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Bag the machine</source>
      <translation>Embolsar máquina</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Pack machine</source>
      <translation>Empacar máquina</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Add accessories and manual</source>
      <translation>Poner accesorios y manual</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Tape and stack carton</source>
      <translation>Precintar y apilar caja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>A wooden bird house is built, oiled and packed. Most times are estimates from standard times and paces, and a few were taken with the stopwatch. The product, the workers and their times are made up.</source>
      <translation>Se monta, aceita y embala una casita de madera para pájaros. La mayoría de los tiempos son estimaciones a partir de tiempos estándar y ritmos, y unos pocos se cronometraron. El producto, los trabajadores y sus tiempos son ficticios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Sand the walls</source>
      <translation>Lijar las paredes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Sand the roof</source>
      <translation>Lijar el tejado</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Drill the entrance</source>
      <translation>Taladrar la entrada</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Drill drain holes</source>
      <translation>Taladrar los desagües</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the perch</source>
      <translation>Poner la percha</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Glue the sides</source>
      <translation>Pegar los laterales</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw on the back</source>
      <translation>Atornillar la trasera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw on the front</source>
      <translation>Atornillar el frente</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the floor</source>
      <translation>Poner el suelo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Join the roof</source>
      <translation>Unir el tejado</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Staple the felt</source>
      <translation>Grapar el fieltro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the hinge</source>
      <translation>Poner la bisagra</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the catch</source>
      <translation>Poner el cierre</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw in the hook</source>
      <translation>Enroscar el gancho</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Oil the wood</source>
      <translation>Aceitar la madera</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Wipe and inspect</source>
      <translation>Limpiar y revisar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fold the carton</source>
      <translation>Armar el embalaje</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Bag the screws</source>
      <translation>Embolsar los tornillos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Pack the bird house</source>
      <translation>Embalar la casita</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Tape and label</source>
      <translation>Precintar y etiquetar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Twelve people pack gift boxes in eight tasks. Up to three share a station, but there is only one sealing machine. The product, the workers and their times are made up.</source>
      <translation>Doce personas preparan cajas de regalo en ocho tareas. Hasta tres comparten una estación, pero solo hay una selladora. El producto, los trabajadores y sus tiempos son ficticios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Line with tissue</source>
      <translation>Forrar con papel</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Wrap the soaps</source>
      <translation>Envolver los jabones</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Fill the bath salts</source>
      <translation>Envasar las sales</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Arrange the box</source>
      <translation>Colocar en la caja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Tie the ribbon</source>
      <translation>Atar la cinta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Seal in film</source>
      <translation>Sellar con film</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Label and stack</source>
      <translation>Etiquetar y apilar</translation>
    </message>
  </context>
</TS>
