<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>alwabp</name>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>All cores</source>
      <translation>Todos os núcleos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Time limit</source>
      <translation>Limite de tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Search this long instead of counting iterations.</source>
      <translation>Busca por este tempo em vez de contar iterações.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>The same seed and iterations give the same plan.</source>
      <translation>A mesma semente e as mesmas iterações dão o mesmo plano.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Threads</source>
      <translation>Threads</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>How many cores a parallel method may use.</source>
      <translation>Quantos núcleos um método paralelo pode usar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Restore the defaults</source>
      <translation>Restaurar os padrões</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Run</source>
      <translation>Execução</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Details</source>
      <translation>Detalhes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>None</source>
      <translation>Não há</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/advanced.py"></location>
      <source>Default ({seconds} s)</source>
      <translation>Padrão ({seconds} s)</translation>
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
      <translation>O de cada método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Each run takes the next seed. The table then shows best, mean and spread.</source>
      <translation>Cada execução usa a semente seguinte. A tabela mostra então o melhor, a média e a dispersão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Runs of each method</source>
      <translation>Execuções de cada método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>An equal time makes a fair comparison.</source>
      <translation>Com tempos iguais, a comparação é justa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Tick the methods to run on this line:</source>
      <translation>Marque os métodos a executar nesta linha:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Queue {count} run</source>
      <translation>Pôr {count} execução na fila</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>Queue {count} runs</source>
      <translation>Pôr {count} execuções na fila</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>A project keeps at most {limit} runs.</source>
      <translation>Um projeto guarda no máximo {limit} execuções.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/compare_dialog.py"></location>
      <source>This takes up to about {count} min.</source>
      <translation>Isto leva até cerca de {count} min.</translation>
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
      <translation>para um tempo de ciclo de</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>for a demand per day of</source>
      <translation>para uma demanda diária de</translation>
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
      <translation>Mínimo de estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>As needed</source>
      <translation>Se necessário</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>"As needed" shares stations only as far as it takes to give everyone work.</source>
      <translation>"Se necessário" só compartilha estações até que todos tenham trabalho.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>People per station</source>
      <translation>Pessoas por estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Show the kept runs, the gap to the bound, the seed and the method's parameters</source>
      <translation>Mostrar as execuções guardadas, o desvio do limitante, a semente e os parâmetros do método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>All variants, mixed</source>
      <translation>Todas as variantes, misturadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>Change the people per station</source>
      <translation>Alterar as pessoas por estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/goal_bar.py"></location>
      <source>This demand needs a cycle time of {time}.</source>
      <translation>Esta demanda exige um tempo de ciclo de {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Once everyone knows their tasks. The low end of a range is reached nine times in ten. On estimates it is less than the cycle time says, as some station will run over.</source>
      <translation>Quando todos já sabem suas tarefas. O mínimo de uma faixa é atingido nove vezes em dez. Com estimativas, é menos do que o tempo de ciclo indica, pois alguma estação vai demorar mais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Units per hour</source>
      <translation>Unidades por hora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Units per day</source>
      <translation>Unidades por dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Cycle time</source>
      <translation>Tempo de ciclo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>The pace of the slowest station: one unit leaves this often</source>
      <translation>O ritmo da estação mais lenta: sai uma unidade a cada intervalo destes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>Efficiency</source>
      <translation>Eficiência</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/headline.py"></location>
      <source>The share of the workers' time that is work, not waiting</source>
      <translation>A parte do tempo dos trabalhadores que é trabalho, e não espera</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Print the &amp;Balance…</source>
      <translation>Imprimir o &amp;balanceamento…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Working Day and Learners…</source>
      <translation>Jornada e aprendizes…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Counted Output…</source>
      <translation>Produção contada…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>The plan breaks a rule, so the search starts afresh.</source>
      <translation>O plano viola uma regra, por isso a busca começa do zero.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Change the search's settings</source>
      <translation>Alterar as configurações da busca</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Looking for a first plan…</source>
      <translation>Procurando um primeiro plano…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Press "Balance the line" to give every worker a station and their tasks.</source>
      <translation>Clique em "Balancear a linha" para dar a cada trabalhador uma estação e suas tarefas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>First enter the tasks and workers on the Line page.</source>
      <translation>Primeiro informe as tarefas e os trabalhadores na página Linha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Searching…</source>
      <translation>Buscando…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>No plan yet</source>
      <translation>Ainda sem plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/page.py"></location>
      <source>Edit the line</source>
      <translation>Editar a linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Scroll to zoom, drag to pan, double-click to see the whole run</source>
      <translation>Role para ampliar, arraste para mover, clique duas vezes para ver toda a execução</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Cycle time during the search</source>
      <translation>Tempo de ciclo durante a busca</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Penalty weights</source>
      <translation>Pesos das penalidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>The search draws its course here while it runs.</source>
      <translation>O andamento da busca aparece aqui durante a execução.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Cycle time ({unit})</source>
      <translation>Tempo de ciclo ({unit})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Workers</source>
      <translation>Trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Penalty</source>
      <translation>Penalidade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Iteration</source>
      <translation>Iteração</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Current, breaks a rule</source>
      <translation>Atual, viola uma regra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Current, valid</source>
      <translation>Atual, válido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Best</source>
      <translation>Melhor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Lower bound</source>
      <translation>Limitante inferior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>The best plans of {count} runs</source>
      <translation>Os melhores planos de {count} execuções</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/plots.py"></location>
      <source>Run {number}: {method}</source>
      <translation>Execução {number}: {method}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Fastest line</source>
      <translation>Linha mais rápida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>The shortest cycle time with all workers.</source>
      <translation>O menor tempo de ciclo com todos os trabalhadores.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Fewest workers</source>
      <translation>Menos trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>How few workers reach the target, and which.</source>
      <translation>Quantos trabalhadores bastam para a meta, e quais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Reach a target</source>
      <translation>Atingir uma meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Whether all the workers together reach the target.</source>
      <translation>Se todos os trabalhadores juntos atingem a meta.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Most efficient crew</source>
      <translation>Equipe mais eficiente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>The number of identical workers with the least idle time.</source>
      <translation>O número de trabalhadores idênticos com menos tempo ocioso.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>This needs workers who all have the same times.</source>
      <translation>Exige que todos os trabalhadores tenham os mesmos tempos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>This needs a station for each person.</source>
      <translation>Isto exige uma estação para cada pessoa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/request.py"></location>
      <source>Enter a target cycle time or a demand per day.</source>
      <translation>Informe uma meta de tempo de ciclo ou uma demanda diária.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Balance the line</source>
      <translation>Balancear a linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Run the search</source>
      <translation>Executar a busca</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Pause</source>
      <translation>Pausar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Hold the search, or let it go on</source>
      <translation>Suspender a busca, ou deixá-la continuar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Do one iteration, then pause</source>
      <translation>Fazer uma iteração e pausar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Stop</source>
      <translation>Parar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>End the search and keep its best plan</source>
      <translation>Encerrar a busca e manter o melhor plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Full speed</source>
      <translation>Velocidade máxima</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} step a second</source>
      <translation>{count} passo por segundo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} steps a second</source>
      <translation>{count} passos por segundo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Step by step</source>
      <translation>Passo a passo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Slow the search down to watch it. Waiting is not counted as time.</source>
      <translation>Desacelere a busca para acompanhá-la. A espera não conta como tempo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Watching speed</source>
      <translation>Velocidade de exibição</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Improve from here</source>
      <translation>Melhorar este plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Search on from the plan on show, with its workers</source>
      <translation>Continuar a busca a partir do plano exibido, com seus trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Forecast</source>
      <translation>Previsão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Preview, print or save a report of the plan</source>
      <translation>Visualizar, imprimir ou salvar um relatório do plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Print…</source>
      <translation>Imprimir…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Resume</source>
      <translation>Continuar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Preparing the method (first start only)…</source>
      <translation>Preparando o método (só na primeira vez)…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Starting…</source>
      <translation>Iniciando…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>Paused</source>
      <translation>Em pausa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>iteration {count}</source>
      <translation>iteração {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} run waiting</source>
      <translation>{count} execução na fila</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_bar.py"></location>
      <source>{count} runs waiting</source>
      <translation>{count} execuções na fila</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Gap to the bound</source>
      <translation>Desvio do limitante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Time to best</source>
      <translation>Tempo até o melhor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Run time</source>
      <translation>Duração</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Iterations</source>
      <translation>Iterações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Parameters</source>
      <translation>Parâmetros</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>In brackets, how far that is above the best run of any method</source>
      <translation>Entre parênteses, quanto isso fica acima da melhor execução de todos os métodos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Seeds</source>
      <translation>Sementes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Runs with the same settings on today's line, one for each seed</source>
      <translation>Execuções com as mesmas configurações na linha atual, uma para cada semente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Mean</source>
      <translation>Média</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Spread</source>
      <translation>Dispersão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>The standard deviation of the cycle times</source>
      <translation>O desvio padrão dos tempos de ciclo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>Worst</source>
      <translation>Pior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>The mean over the seeds</source>
      <translation>A média entre as sementes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{found} of {count} found a plan</source>
      <translation>{found} de {count} com plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>proved best</source>
      <translation>ótimo comprovado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>line changed</source>
      <translation>a linha mudou</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>outdated</source>
      <translation>desatualizado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} worker</source>
      <translation>{count} trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} workers</source>
      <translation>{count} trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>teams of up to {count}</source>
      <translation>equipes de até {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>target {time}</source>
      <translation>meta {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>from a plan</source>
      <translation>a partir de um plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>at most {seconds} s</source>
      <translation>no máximo {seconds} s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} thread</source>
      <translation>{count} thread</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>{count} threads</source>
      <translation>{count} threads</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/run_table.py"></location>
      <source>defaults</source>
      <translation>padrão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runner.py"></location>
      <source>Run "{method}"</source>
      <translation>Executar "{method}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Compare methods…</source>
      <translation>Comparar métodos…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Put the selected run's plan on show</source>
      <translation>Exibir o plano da execução selecionada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Restore</source>
      <translation>Restaurar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Runs</source>
      <translation>Execuções</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>By method</source>
      <translation>Por método</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Select several to overlay their curves.</source>
      <translation>Selecione várias para sobrepor as curvas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Each run is kept here, and saved with the project.</source>
      <translation>Cada execução fica aqui e é salva com o projeto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Use its settings</source>
      <translation>Usar suas configurações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Restore run {number}</source>
      <translation>Restaurar a execução {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete {count} run</source>
      <translation>Excluir {count} execução</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/runs_panel.py"></location>
      <source>Delete {count} runs</source>
      <translation>Excluir {count} execuções</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The line has changed. Balance it again, or update this plan.</source>
      <translation>A linha mudou. Balanceie-a de novo ou atualize este plano.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Outdated plan</source>
      <translation>Plano desatualizado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Breaks {count} rule</source>
      <translation>Viola {count} regra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Breaks {count} rules</source>
      <translation>Viola {count} regras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{claim}, even at the low end</source>
      <translation>{claim}, mesmo no mínimo da faixa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Of the plans found, this one should make the most on the real times.</source>
      <translation>Dos planos encontrados, este deve produzir mais com os tempos reais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Best expected output</source>
      <translation>Melhor produção esperada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>"Improve from here" looks for a faster one.</source>
      <translation>"Melhorar este plano" procura um mais rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Valid plan</source>
      <translation>Plano válido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>It still holds, but the line has changed: there may be a faster one.</source>
      <translation>Ele continua valendo, mas a linha mudou: pode haver um mais rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan for these workers is faster.</source>
      <translation>Nenhum plano com estes trabalhadores é mais rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan with teams of up to {count} is faster.</source>
      <translation>Nenhum plano com equipes de até {count} é mais rápido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved best</source>
      <translation>Ótimo comprovado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The best plan found</source>
      <translation>O melhor plano encontrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>At most {gap} from the best possible</source>
      <translation>No máximo a {gap} do melhor possível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan can be faster than {time}.</source>
      <translation>Nenhum plano pode ficar abaixo de {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The long task "{task}" holds the line back.</source>
      <translation>A tarefa longa "{task}" segura a linha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Several people can share a long task: raise "People per station".</source>
      <translation>Várias pessoas podem dividir uma tarefa longa: aumente "Pessoas por estação".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{claim}, on estimated times</source>
      <translation>{claim}, com tempos estimados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan found</source>
      <translation>Nenhum plano encontrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan found for the target</source>
      <translation>Nenhum plano encontrado para a meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>No plan exists</source>
      <translation>Não existe plano possível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is out of reach</source>
      <translation>A meta é inatingível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Most efficient with {count} worker</source>
      <translation>Mais eficiente com {count} trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Most efficient with {count} workers</source>
      <translation>Mais eficiente com {count} trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved.</source>
      <translation>Comprovado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The best found; not proved.</source>
      <translation>O melhor encontrado; não comprovado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Target: {time}.</source>
      <translation>Meta: {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is not reached</source>
      <translation>A meta não foi atingida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>The target is reached</source>
      <translation>A meta foi atingida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{count} worker is enough</source>
      <translation>Basta {count} trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>{count} workers are enough</source>
      <translation>Bastam {count} trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Proved fewest.</source>
      <translation>Mínimo comprovado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>At least {count} are needed.</source>
      <translation>São necessários pelo menos {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/balance/standing.py"></location>
      <source>Not needed: {names}.</source>
      <translation>Não são necessários: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a sheet with Job, Quantity and Due, and perhaps Start and Priority</source>
      <translation>uma planilha com Produto, Quantidade e Prazo, e talvez Início e Prioridade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a job's line, in any format; the job is named after the file</source>
      <translation>a linha de um produto, em qualquer formato; o produto leva o nome do arquivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>how many to plan</source>
      <translation>quantos planejar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>of each period; times are in seconds</source>
      <translation>de cada período; os tempos são em segundos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>the most people at one station</source>
      <translation>o máximo de pessoas em uma estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>who is away, and when; without periods, in all of them</source>
      <translation>quem está ausente, e quando; sem períodos, em todos eles</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>a job that goes on without orders</source>
      <translation>um produto que continua sem pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>somebody who only fills in</source>
      <translation>alguém que só entra quando é preciso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>by default 10</source>
      <translation>por padrão, 10</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>for the random choices</source>
      <translation>para as escolhas aleatórias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>by default, one for each core</source>
      <translation>por padrão, uma por núcleo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>print one line of JSON</source>
      <translation>escreve uma linha de JSON</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>The order of {quantity} for "{job}" is {missing} short.</source>
      <translation>Faltam {missing} no pedido de {quantity} de "{job}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>It could be due in period {number}.</source>
      <translation>O prazo poderia ser o período {number}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>It would be met if each period were {minutes} minutes longer.</source>
      <translation>Ele seria cumprido se cada período tivesse {minutes} minutos a mais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>late orders {late}, without work {idle}, job changes {changes}</source>
      <translation>pedidos atrasados {late}, sem trabalho {idle}, trocas de produto {changes}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Job</source>
      <translation>Produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Quantity</source>
      <translation>Quantidade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Due</source>
      <translation>Prazo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Made</source>
      <translation>Produzido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>State</source>
      <translation>Situação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>on time</source>
      <translation>no prazo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>{missing} short</source>
      <translation>faltam {missing}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Period {name}, {job}: cycle time {cycle_time}, {units} units</source>
      <translation>Período {name}, {job}: tempo de ciclo {cycle_time}, {units} unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/allocate.py"></location>
      <source>Period {name}, on no line: {names}</source>
      <translation>Período {name}, em nenhuma linha: {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{fault} (see "{command} --help")</source>
      <translation>{fault} (veja "{command} --help")</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not a number above 0 and up to {limit}, such as 12.5</source>
      <translation>{text} não é um número maior que 0 e até {limit}, como 12.5</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not a whole number from {low} to {high}</source>
      <translation>{text} não é um número inteiro de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{text} is not NAME=VALUE</source>
      <translation>{text} não tem a forma NAME=VALUE</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>{name} is not one of {names}.</source>
      <translation>{name} não está entre {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>usage: </source>
      <translation>uso: </translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>positional arguments</source>
      <translation>argumentos posicionais</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>options</source>
      <translation>opções</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>show this help message and exit</source>
      <translation>mostra esta ajuda e sai</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>argument %(argument_name)s: %(message)s</source>
      <translation>argumento %(argument_name)s: %(message)s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>unrecognized arguments: %s</source>
      <translation>argumentos desconhecidos: %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>not allowed with argument %s</source>
      <translation>não pode ser usado com o argumento %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>ignored explicit argument %r</source>
      <translation>não aceita o valor %r</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>the following arguments are required: %s</source>
      <translation>faltam estes argumentos: %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>one of the arguments %s is required</source>
      <translation>falta um dos argumentos %s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>expected one argument</source>
      <translation>falta o valor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>invalid %(type)s value: %(value)r</source>
      <translation>valor inválido para %(type)s: %(value)r</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/arguments.py"></location>
      <source>invalid choice: %(value)r (choose from %(choices)s)</source>
      <translation>valor inválido: %(value)r (escolha entre %(choices)s)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>a line, in any format</source>
      <translation>uma linha, em qualquer formato</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>write headings to fill in, in place of FILE</source>
      <translation>grava cabeçalhos para preencher, em vez de FILE</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>Give FILE and OUTPUT, or --template and OUTPUT.</source>
      <translation>Informe FILE e OUTPUT, ou --template e OUTPUT.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>{file}: OUTPUT would replace FILE itself.</source>
      <translation>{file}: OUTPUT substituiria o próprio FILE.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>ends in one of {suffixes}; the last is benchmark text</source>
      <translation>termina em uma destas extensões: {suffixes}; a última é texto de benchmark</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>write 18,5, and semicolons in CSV</source>
      <translation>grava 18,5, e ponto e vírgula no CSV</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>The file name must end in one of {suffixes}.</source>
      <translation>O nome do arquivo deve terminar em uma destas extensões: {suffixes}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/convert.py"></location>
      <source>Nothing changes.</source>
      <translation>Nada muda.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the first worker's longest time</source>
      <translation>o maior tempo do primeiro trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the others take up to this many times as long</source>
      <translation>os outros levam até este número de vezes esse tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>the percentage of tasks that each of the others cannot do</source>
      <translation>a porcentagem de tarefas que cada um dos outros não pode fazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/generate.py"></location>
      <source>{file}: a random line is not written over a project.</source>
      <translation>{file}: uma linha aleatória não é gravada por cima de um projeto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>The project has several jobs: {names}.</source>
      <translation>O projeto tem vários produtos: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>{file}: note: {notice}</source>
      <translation>{file}: nota: {notice}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>{summary}. Say how many identical workers there are, or give their paces.</source>
      <translation>{summary}. Diga quantos trabalhadores idênticos há, ou informe os ritmos deles.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/loading.py"></location>
      <source>There is no time for {names}.</source>
      <translation>Não há tempo para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Stopped.</source>
      <translation>Interrompido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Balance and rotate an assembly line of workers with different abilities.</source>
      <translation>Balanceamento e rotação de uma linha de montagem com trabalhadores de habilidades diferentes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>Exit code: 0 with a plan, 1 without one, 2 for bad input.</source>
      <translation>Código de saída: 0 com plano, 1 sem plano, 2 para entrada inválida.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>plan a week of a project, as the window does</source>
      <translation>planeja uma semana de um projeto, como a janela faz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>find the fastest line, or the fewest workers for a target</source>
      <translation>encontra a linha mais rápida, ou o mínimo de trabalhadores para uma meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>plan a job rotation with as much variety as possible</source>
      <translation>planeja uma rotação de tarefas com a maior variedade possível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>decide who works on which job, so that the orders are met</source>
      <translation>decide quem trabalha em qual produto, para cumprir os pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>list the methods and their options</source>
      <translation>lista os métodos e suas opções</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>write a line in another format, or an empty template</source>
      <translation>grava uma linha em outro formato, ou um modelo vazio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/main.py"></location>
      <source>write a random line</source>
      <translation>grava uma linha aleatória</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/methods.py"></location>
      <source>print names and defaults as JSON</source>
      <translation>escreve nomes e valores padrão em JSON</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/methods.py"></location>
      <source>{title} (the default)</source>
      <translation>{title} (o padrão)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>best found</source>
      <translation>melhor encontrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>no plan exists</source>
      <translation>não existe plano possível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>no plan found</source>
      <translation>nenhum plano encontrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Station</source>
      <translation>Estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Worker</source>
      <translation>Trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Load</source>
      <translation>Carga</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>Tasks</source>
      <translation>Tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/output.py"></location>
      <source>{count} people</source>
      <translation>{count} pessoas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>a project file</source>
      <translation>um arquivo de projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>any day of it, as 2027-03-01</source>
      <translation>qualquer dia dela, como 2027-03-01</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>sets the working day, without its breaks</source>
      <translation>define a jornada, sem as pausas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>publish the week, and save the project</source>
      <translation>publica a semana e salva o projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>Write a date as 2027-03-01.</source>
      <translation>Escreva a data como 2027-03-01.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>Planning the week…</source>
      <translation>Planejando a semana…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/plan.py"></location>
      <source>The working day is not set, so units are for 8 hours. See --hours.</source>
      <translation>A jornada não está definida, então as unidades são para 8 horas. Veja --hours.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>plan this week of a project, with its attendance, history and tolerance</source>
      <translation>planeja esta semana de um projeto, com sua presença, histórico e tolerância</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>1.10 lets the line be a tenth slower</source>
      <translation>1.10 permite uma linha um décimo mais lenta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>what the tolerance applies to; by default each period's best cycle time</source>
      <translation>a base da tolerância; por padrão, o melhor tempo de ciclo de cada período</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--periods needs --tolerance, such as 1.10.</source>
      <translation>--periods exige --tolerance, como 1.10.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week takes no --base-cycle.</source>
      <translation>--week não aceita --base-cycle.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week takes its history and its periods' lengths from the project.</source>
      <translation>--week usa o histórico e a duração dos períodos do projeto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>variety {variety}: {stage}</source>
      <translation>variedade {variety}: {stage}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>--week needs a project file.</source>
      <translation>--week exige um arquivo de projeto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>The project has no week of {day}.</source>
      <translation>O projeto não tem a semana de {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>That week runs chosen variants of the job. Use the command plan.</source>
      <translation>Essa semana produz variantes escolhidas do produto. Use o comando plan.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Period "{period}" is locked.</source>
      <translation>O período "{period}" está bloqueado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>some periods have no plan</source>
      <translation>alguns períodos não têm plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>no rotation exceeds {bound}</source>
      <translation>nenhuma rotação passa de {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>variety {variety}, {verdict}, mean cycle time {mean}, {seconds} s</source>
      <translation>variedade {variety}, {verdict}, tempo de ciclo médio {mean}, {seconds} s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Period {name}: cycle time {cycle_time}, base {base_cycle}</source>
      <translation>Período {name}: tempo de ciclo {cycle_time}, base {base_cycle}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>{count} move</source>
      <translation>{count} mudança</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>{count} moves</source>
      <translation>{count} mudanças</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rotate.py"></location>
      <source>Station {numbers} stands empty</source>
      <translation>Estação {numbers} fica vazia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rule_options.py"></location>
      <source>shared stations</source>
      <translation>estações compartilhadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/rule_options.py"></location>
      <source>Expected {form}.</source>
      <translation>Esperava-se {form}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>an option of the method; "alwabp methods" lists them</source>
      <translation>uma opção do método; "alwabp methods" lista todas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>for each file</source>
      <translation>para cada arquivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>print one line of JSON for each file</source>
      <translation>escreve uma linha de JSON para cada arquivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopping. Press Ctrl-C again to leave without a plan.</source>
      <translation>Parando. Pressione Ctrl-C de novo para sair sem plano.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Preparing the solver. The first time takes longer.</source>
      <translation>Preparando o resolvedor. A primeira vez demora mais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopped: {count} file is left.</source>
      <translation>Interrompido: resta {count} arquivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/running.py"></location>
      <source>Stopped: {count} files are left.</source>
      <translation>Interrompido: restam {count} arquivos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>decides what 1:30 is</source>
      <translation>decide o que é 1:30</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what a skill matrix's cells are</source>
      <translation>o que são as células de uma matriz de habilidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what empty cells are beside a pace</source>
      <translation>o que são as células vazias de quem tem um ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>how rows count that repeat a task</source>
      <translation>como contam as linhas que repetem uma tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what the tasks beside a person's name are</source>
      <translation>o que são as tarefas ao lado do nome de uma pessoa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the number of identical workers; says that a sheet has no workers' columns</source>
      <translation>o número de trabalhadores idênticos; indica que a planilha não tem colunas de trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>which job, where the file has several</source>
      <translation>qual produto, se o arquivo tiver vários</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>precedences, people, a skill matrix or a stopwatch log in another file</source>
      <translation>precedências, pessoas, uma matriz de habilidades ou um registro de cronometragem em outro arquivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>spreadsheets (detected unless given)</source>
      <translation>planilhas (detectado, se não for informado)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the sheet's name or number</source>
      <translation>o nome ou o número da aba</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>each sheet that could be the line is a job of the project</source>
      <translation>cada planilha que poderia ser a linha é um produto do projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>this sheet is about these tasks</source>
      <translation>esta planilha trata destas tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>leave this sheet out</source>
      <translation>deixar esta planilha de fora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the table, with its headings</source>
      <translation>a tabela, com seus cabeçalhos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>the row of headings; 0 if there is none</source>
      <translation>a linha de cabeçalhos; 0 se não houver</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>which way the table runs</source>
      <translation>a orientação da tabela</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>what a column, by heading or letter, holds: {roles}</source>
      <translation>o que contém uma coluna, dada por cabeçalho ou letra: {roles}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>whether a row, or rows like 7:9, are tasks</source>
      <translation>se uma linha, ou linhas como 7:9, são tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>read this in place of a cell of the table</source>
      <translation>ler isto no lugar de uma célula da tabela</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>decides what 1,234 and 1.234 are</source>
      <translation>decide o que são 1,234 e 1.234</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>of a text file, such as cp1250</source>
      <translation>de um arquivo de texto, como cp1250</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>There is {count} more problem.</source>
      <translation>Há mais {count} problema.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>There are {count} more problems.</source>
      <translation>Há mais {count} problemas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source> or </source>
      <translation> ou </translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>{fault} Use {option}.</source>
      <translation>{fault} Use {option}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/sheet_options.py"></location>
      <source>{text} is not a cell, such as C7.</source>
      <translation>{text} não é uma célula, como C7.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>leave this worker out</source>
      <translation>deixa este trabalhador de fora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>other questions</source>
      <translation>outras perguntas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the fewest workers that reach it</source>
      <translation>o mínimo de trabalhadores que o atinge</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the same, for these units a shift</source>
      <translation>o mesmo, para estas unidades por turno</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>by default the project's, or 8</source>
      <translation>por padrão, as do projeto, ou 8</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>of the times; by default the file's, or s</source>
      <translation>dos tempos; por padrão, a do arquivo, ou s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the shortest cycle time; the fewest workers for the target; whether these workers reach it; or the number of identical workers that leaves the least idle time</source>
      <translation>o menor tempo de ciclo; o mínimo de trabalhadores para a meta; se estes trabalhadores a atingem; ou o número de trabalhadores idênticos que deixa menos tempo ocioso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the smallest line that "efficient" considers; by default 2</source>
      <translation>a menor linha que "efficient" considera; por padrão, 2</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>cycle time {cycle}, lower bound {bound}</source>
      <translation>tempo de ciclo {cycle}, limitante inferior {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>This question needs --target-cycle or --demand.</source>
      <translation>Esta pergunta exige --target-cycle ou --demand.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>This question takes no --target-cycle or --demand.</source>
      <translation>Esta pergunta não aceita --target-cycle nem --demand.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>Only "{method}", without options, answers the question "{question}".</source>
      <translation>Só "{method}", sem opções, responde à pergunta "{question}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>The demand leaves no time for a unit.</source>
      <translation>A demanda não deixa tempo para uma unidade.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>The line has no workers.</source>
      <translation>A linha não tem trabalhadores.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>cycle time {cycle}</source>
      <translation>tempo de ciclo {cycle}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>efficiency {share}</source>
      <translation>eficiência {share}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>reaches the target of {target}</source>
      <translation>atinge a meta de {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>proved fewest for the target of {target}</source>
      <translation>mínimo comprovado para a meta de {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>the target of {target} needs at least {count}</source>
      <translation>a meta de {target} exige pelo menos {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/solve.py"></location>
      <source>at most {gap} from the best possible</source>
      <translation>no máximo a {gap} do melhor possível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>steady weeks</source>
      <translation>semanas estáveis</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>the most tasks at another station than in the period before</source>
      <translation>o máximo de tarefas em outra estação que no período anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>keep every task at its station in this result of solve or rotate</source>
      <translation>manter cada tarefa na estação que tem neste resultado de solve ou rotate</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>the most tasks in a period that a person does not know yet</source>
      <translation>o máximo de tarefas, em um período, que uma pessoa ainda não sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>a task is known once done in K periods; 1 by default</source>
      <translation>uma tarefa é aprendida depois de feita em K períodos; 1 por padrão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>this worker knows this task</source>
      <translation>este trabalhador sabe esta tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>an earlier result of rotate, for its stations and practice; oldest first</source>
      <translation>um resultado anterior de rotate, pelas suas estações e prática; o mais antigo primeiro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>of the periods, such as 8,8,4</source>
      <translation>dos períodos, como 8,8,4</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>--lengths needs {periods} numbers, one for each period; it has {count}.</source>
      <translation>--lengths precisa de {periods} números, um para cada período; tem {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>This is not what solve or rotate prints with --json: {cause}</source>
      <translation>Isto não é o que solve ou rotate imprime com --json: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/cli/steady_options.py"></location>
      <source>It holds no plan for the tasks of this line.</source>
      <translation>Não contém nenhum plano para as tarefas desta linha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Rename task</source>
      <translation>Renomear tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Change pace</source>
      <translation>Alterar ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/editor.py"></location>
      <source>Rename worker</source>
      <translation>Renomear trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/empty_state.py"></location>
      <source>Enter your line</source>
      <translation>Informe a sua linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/empty_state.py"></location>
      <source>A line is its tasks, the order in which they can be done, and the time that each worker takes for each of them. A standard time for each task is enough to begin.</source>
      <translation>Uma linha é formada pelas tarefas, pela ordem em que podem ser feitas e pelo tempo que cada trabalhador leva em cada uma. Um tempo padrão por tarefa basta para começar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/gestures.py"></location>
      <source>Link tasks</source>
      <translation>Ligar tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/painting.py"></location>
      <source>S{number}</source>
      <translation>E{number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Graph tools</source>
      <translation>Ferramentas do grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove {count} Redundant Link</source>
      <translation>Remover {count} ligação redundante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove {count} Redundant Links</source>
      <translation>Remover {count} ligações redundantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Delete task</source>
      <translation>Excluir tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Delete {count} tasks</source>
      <translation>Excluir {count} tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove link</source>
      <translation>Remover ligação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Add task</source>
      <translation>Adicionar tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Add Task</source>
      <translation>Nova tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Dashed links add nothing: other links already put those tasks in order.</source>
      <translation>As ligações tracejadas nada acrescentam: outras já ordenam essas tarefas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Lay the graph out automatically, forgetting where tasks were moved</source>
      <translation>Organizar o grafo automaticamente, esquecendo para onde as tarefas foram movidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Arrange</source>
      <translation>Organizar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Show All</source>
      <translation>Ver tudo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Order of tasks</source>
      <translation>Ordem das tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Zoom Out</source>
      <translation>Reduzir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Zoom In</source>
      <translation>Ampliar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Rename</source>
      <translation>Renomear</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Link in the Order Selected</source>
      <translation>Ligar na ordem da seleção</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove the Links Between</source>
      <translation>Remover as ligações entre elas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Select All</source>
      <translation>Selecionar tudo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Remove redundant links</source>
      <translation>Remover ligações redundantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Arrange the graph</source>
      <translation>Organizar o grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>Drag from a task's right edge to link it.</source>
      <translation>Para ligar, arraste da borda direita.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>{tag} is station 1.</source>
      <translation>{tag} é a estação 1.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>earlier</source>
      <translation>antes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/pane.py"></location>
      <source>later</source>
      <translation>depois</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Precedence graph</source>
      <translation>Grafo de precedências</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Move in the graph</source>
      <translation>Mover no grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>After {tasks}</source>
      <translation>Depois de {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Before {tasks}</source>
      <translation>Antes de {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Tasks selected: {count}</source>
      <translation>Tarefas selecionadas: {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Redundant: other links already put these tasks in this order.</source>
      <translation>Redundante: outras ligações já põem estas tarefas nesta ordem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/graph/view.py"></location>
      <source>Station {number}</source>
      <translation>Estação {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Encoding</source>
      <translation>Codificação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Choose its encoding.</source>
      <translation>Escolha a codificação.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>The clipboard is empty. Copy the table, with its headings, first.</source>
      <translation>A área de transferência está vazia. Primeiro copie a tabela, com os cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>the Clipboard</source>
      <translation>área de transferência</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>Plans do not follow these yet. Check them on the People page.</source>
      <translation>Os planos ainda não seguem isto. Confira na página Pessoas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>The workers of this line are identical. How many are there?</source>
      <translation>Os trabalhadores desta linha são idênticos. Quantos são?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>{count} are enough for the file's cycle time of {time}.</source>
      <translation>Bastam {count} para o tempo de ciclo do arquivo, {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/__init__.py"></location>
      <source>A project holds at most {limit}. The command line takes more.</source>
      <translation>Um projeto comporta no máximo {limit}. A linha de comando aceita mais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>This &amp;column holds</source>
      <translation>Esta &amp;coluna contém</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>This row is a tas&amp;k</source>
      <translation>Esta linha é uma tare&amp;fa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>&amp;Use the Selection as the Range</source>
      <translation>&amp;Usar a seleção como intervalo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>Read th&amp;is sheet</source>
      <translation>Ler esta planil&amp;ha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>The cells as they were read</source>
      <translation>As células como foram lidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>The sheets that are read</source>
      <translation>As planilhas que são lidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/cells.py"></location>
      <source>Double-click a cell to correct it.</source>
      <translation>Clique duas vezes numa célula para corrigi-la.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Import from {source}</source>
      <translation>Importar: {source}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Also update the &amp;predecessors and notes</source>
      <translation>Atualizar também as &amp;predecessoras e as notas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>De&amp;lete the tasks and workers that are not here</source>
      <translation>E&amp;xcluir as tarefas e os trabalhadores que não estão aqui</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>&amp;Add a Sheet from Another File…</source>
      <translation>&amp;Adicionar planilha de outro arquivo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Precedences, people, a skill matrix or a stopwatch log</source>
      <translation>Precedências, pessoas, uma matriz de habilidades ou um registro de cronometragem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>&amp;Forget the Earlier Answers</source>
      <translation>Es&amp;quecer as respostas anteriores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Import</source>
      <translation>Importar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Your earlier answers were used again.</source>
      <translation>Suas respostas anteriores foram usadas de novo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Update the Job</source>
      <translation>Atualizar o produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>What was left out or assumed, and what will change</source>
      <translation>O que ficou de fora ou foi suposto, e o que vai mudar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Nothing was read yet</source>
      <translation>Nada foi lido ainda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>{count} thing to settle:</source>
      <translation>{count} ponto a resolver:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>{count} things to settle:</source>
      <translation>{count} pontos a resolver:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Add a Sheet</source>
      <translation>Adicionar planilha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Nothing will change.</source>
      <translation>Nada vai mudar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>cannot</source>
      <translation>não pode</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Go to the Cell</source>
      <translation>Ir para a célula</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/dialog.py"></location>
      <source>Choose</source>
      <translation>Escolher</translation>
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
      <translation>Células vaz&amp;ias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Repeated ro&amp;ws</source>
      <translation>&amp;Linhas repetidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Tasks &amp;beside a name</source>
      <translation>Tarefas junto ao &amp;nome</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>This sheet</source>
      <translation>Esta planilha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Several: each is a job</source>
      <translation>Várias: cada uma é um produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>None: add to the job</source>
      <translation>Nenhuma: adicionar ao produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Sheet of tasks</source>
      <translation>Planilha de tarefa&amp;s</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>A new job</source>
      <translation>Um novo produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Import int&amp;o</source>
      <translation>Importar e&amp;m</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>One in each row</source>
      <translation>Uma em cada linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>One in each column</source>
      <translation>Uma em cada coluna</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Tasks</source>
      <translation>&amp;Tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>The table with its headings, such as B4:H40</source>
      <translation>A tabela com seus cabeçalhos, como B4:H40</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Range</source>
      <translation>Inter&amp;valo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Encoding</source>
      <translation>Codi&amp;ficação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Headings in column</source>
      <translation>Ca&amp;beçalhos na coluna</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/importing/fields.py"></location>
      <source>&amp;Headings in row</source>
      <translation>Ca&amp;beçalhos na linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/in_place_editor.py"></location>
      <source>Name</source>
      <translation>Nome</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Excel, OpenDocument or CSV, with a row for each task.</source>
      <translation>Excel, OpenDocument ou CSV, com uma linha por tarefa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Import a Spreadsheet…</source>
      <translation>Importar uma planilha…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Copy the cells, with their headings, in your spreadsheet first.</source>
      <translation>Primeiro copie as células, com os cabeçalhos, na sua planilha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Paste a Table…</source>
      <translation>Colar uma tabela…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Type It In</source>
      <translation>Digitar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>A time for each worker at each task.</source>
      <translation>Um tempo para cada trabalhador em cada tarefa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>One time for each task. The people and their paces come after.</source>
      <translation>Um tempo por tarefa. As pessoas e seus ritmos vêm depois.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Type Standard Times</source>
      <translation>Digitar tempos padrão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>A spreadsheet with the right headings, to fill in and import.</source>
      <translation>Uma planilha com os cabeçalhos certos, para preencher e importar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Save a Template…</source>
      <translation>Salvar um modelo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/page.py"></location>
      <source>Start a line</source>
      <translation>Começar uma linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Go to Balance</source>
      <translation>Ir para Balanceamento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} task</source>
      <translation>{count} tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} tasks</source>
      <translation>{count} tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} link</source>
      <translation>{count} ligação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} links</source>
      <translation>{count} ligações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} problem to mend first</source>
      <translation>{count} problema a corrigir antes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>{count} problems to mend first</source>
      <translation>{count} problemas a corrigir antes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready, with {count} warning</source>
      <translation>Pronta, com {count} aviso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready, with {count} warnings</source>
      <translation>Pronta, com {count} avisos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/problem_list.py"></location>
      <source>Ready to balance</source>
      <translation>Pronta para balancear</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Task</source>
      <translation>Tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Predecessors</source>
      <translation>Predecessoras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Standard time</source>
      <translation>Tempo padrão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Needs</source>
      <translation>Exige</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/columns.py"></location>
      <source>Once per</source>
      <translation>Uma vez a cada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Cut</source>
      <translation>Recortar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Paste</source>
      <translation>Colar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Insert a Task Above</source>
      <translation>Inserir tarefa acima</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Up</source>
      <translation>Mover para cima</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Down</source>
      <translation>Mover para baixo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Set the Pace</source>
      <translation>Definir o ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Left</source>
      <translation>Mover para a esquerda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Move Right</source>
      <translation>Mover para a direita</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Cannot Do This</source>
      <translation>Não pode fazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Time with the Stopwatch…</source>
      <translation>Cronometrar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Mark as cannot</source>
      <translation>Marcar como "não pode"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Fill</source>
      <translation>Preencher</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Clear cells</source>
      <translation>Limpar células</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Reorder tasks</source>
      <translation>Reordenar tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Reorder workers</source>
      <translation>Reordenar trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/commands.py"></location>
      <source>Pace</source>
      <translation>Ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change predecessors</source>
      <translation>Alterar predecessoras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change time</source>
      <translation>Alterar tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change needs</source>
      <translation>Alterar exigências</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change how often</source>
      <translation>Alterar a frequência</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change variants</source>
      <translation>Alterar variantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Change note</source>
      <translation>Alterar nota</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>The tasks that must be done first: names or row numbers, with ; between.</source>
      <translation>As tarefas que devem ser feitas antes: nomes ou números de linha, separados por ponto e vírgula (;).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Kinds of work, such as lifting. Whoever lacks one starts as "cannot".</source>
      <translation>Tipos de trabalho, como levantar peso. Quem não pode fazer um deles começa como "não pode".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>The task is done once for this many units.</source>
      <translation>A tarefa é feita uma vez para este número de unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>Whether this variant has the task. Click, or press Space.</source>
      <translation>Se esta variante tem a tarefa. Clique ou pressione Espaço.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/model.py"></location>
      <source>New task</source>
      <translation>Nova tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/painting.py"></location>
      <source>Type a new task…</source>
      <translation>Digite uma nova tarefa…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>milliseconds</source>
      <translation>milissegundos</translation>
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
      <translation>Ferramentas da tabela</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>"{text}" is not in the table.</source>
      <translation>"{text}" não está na tabela.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>The unit of the times. Changing it leaves the numbers as they are.</source>
      <translation>A unidade dos tempos. Mudá-la não altera os números.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Time unit</source>
      <translation>Unidade de tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Times</source>
      <translation>Tempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Work from a standard time for each task and a pace for each person</source>
      <translation>Partir de um tempo padrão por tarefa e de um ritmo por pessoa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Standards</source>
      <translation>Padrões</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Show who is fast and who is slow at each task</source>
      <translation>Mostrar quem é rápido e quem é lento em cada tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Shade</source>
      <translation>Colorir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Find</source>
      <translation>Localizar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Find in the table</source>
      <translation>Localizar na tabela</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Change time unit</source>
      <translation>Alterar a unidade de tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Show or hide standards</source>
      <translation>Mostrar ou ocultar padrões</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>faster than most at the task</source>
      <translation>mais rápido que a maioria</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>slower than most</source>
      <translation>mais lento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>≈ is an estimate: type over it, and Delete brings it back. X is "cannot".</source>
      <translation>≈ é uma estimativa: digite por cima, e Delete a traz de volta. X é "não pode".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/pane.py"></location>
      <source>Press X where someone cannot do a task. Right-click for rules.</source>
      <translation>Tecle X onde alguém não pode fazer a tarefa. Botão direito: regras.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Once for Several Units…</source>
      <translation>Uma vez para várias unidades…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Once for Several Units</source>
      <translation>Uma vez para várias unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>For a task such as packing a carton. Its time stays that of doing it once.</source>
      <translation>Para uma tarefa como encher uma caixa de embarque. O tempo continua sendo o de fazê-la uma vez.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>&amp;Once per so many units:</source>
      <translation>&amp;Uma vez a cada tantas unidades:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Delete worker</source>
      <translation>Excluir trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Delete {count} workers</source>
      <translation>Excluir {count} trabalhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Remove {names}?</source>
      <translation>Remover {names}?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>"Has left" keeps their history. "Erase" leaves nothing that names or shows them.</source>
      <translation>"Saiu" mantém o histórico. "Apagar" não deixa nada que cite ou mostre a pessoa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Has Left</source>
      <translation>Saiu</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/prompts.py"></location>
      <source>Erase…</source>
      <translation>Apagar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>Task "{task}", column "{column}": {fault}.</source>
      <translation>Tarefa "{task}", coluna "{column}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>The predecessors of "{task}": {fault}.</source>
      <translation>Predecessoras de "{task}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/typed.py"></location>
      <source>What was copied is too wide to be pasted here.</source>
      <translation>O que foi copiado é largo demais para ser colado aqui.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/table/view.py"></location>
      <source>Time table</source>
      <translation>Tabela de tempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Side by Side</source>
      <translation>Lado a lado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stacked</source>
      <translation>Empilhados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Graph</source>
      <translation>Grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Line tools</source>
      <translation>Ferramentas da linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Add people, give their paces, and tick what they cannot do</source>
      <translation>Adicionar pessoas, informar seus ritmos e marcar o que não podem fazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Workers…</source>
      <translation>Trabalhadores…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Time someone at their tasks</source>
      <translation>Cronometrar alguém em suas tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Pins, bars, tasks kept together, station limits and strenuous tasks</source>
      <translation>Tarefas fixadas, vetadas, mantidas juntas ou desgastantes, e limites de estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Pictures…</source>
      <translation>Imagens…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Export</source>
      <translation>Exportar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Rules ({count})…</source>
      <translation>Regras ({count})…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Rules…</source>
      <translation>Regras…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stopwatch ({count})…</source>
      <translation>Cronômetro ({count})…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/tool_bar.py"></location>
      <source>Stopwatch…</source>
      <translation>Cronômetro…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Excel workbook</source>
      <translation>Pasta de trabalho do Excel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>OpenDocument spreadsheet</source>
      <translation>Planilha OpenDocument</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>CSV text</source>
      <translation>Texto CSV</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Tab-separated text</source>
      <translation>Texto separado por tabulações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Benchmark text, without names or rules</source>
      <translation>Texto de benchmark, sem nomes nem regras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>PNG picture</source>
      <translation>Imagem PNG</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>SVG drawing</source>
      <translation>Desenho SVG</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Import</source>
      <translation>&amp;Importar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>From a &amp;File…</source>
      <translation>De um &amp;arquivo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>From the &amp;Clipboard…</source>
      <translation>Da área de &amp;transferência…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;People, Skills or a Stopwatch Log…</source>
      <translation>&amp;Pessoas, habilidades ou cronometragens…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Add a &amp;Job from Another Project…</source>
      <translation>Adicionar um produto de &amp;outro projeto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Export the Line</source>
      <translation>&amp;Exportar a linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Table…</source>
      <translation>&amp;Tabela…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Table to the &amp;Clipboard</source>
      <translation>Tabela &amp;para a área de transferência</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Graph as a Picture…</source>
      <translation>&amp;Grafo como imagem…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>&amp;Empty Template…</source>
      <translation>&amp;Modelo vazio…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Add a Job from Another Project</source>
      <translation>Adicionar um produto de outro projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Projects</source>
      <translation>Projetos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>The table is on the clipboard.</source>
      <translation>A tabela está na área de transferência.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Export the Table</source>
      <translation>Exportar a tabela</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Export the Graph</source>
      <translation>Exportar o grafo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Save an Empty Template</source>
      <translation>Salvar um modelo vazio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Template</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>"{name}" was not saved: {cause}</source>
      <translation>"{name}" não foi salvo: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>Saved {path}</source>
      <translation>Salvo em {path}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/line/transfer.py"></location>
      <source>The two projects differ.</source>
      <translation>Os dois projetos diferem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>A safe date would be {day}.</source>
      <translation>Uma data segura seria {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>With {minutes} minutes more a day, all orders would be safe.</source>
      <translation>Com {minutes} minutos a mais por dia, todos os pedidos estariam seguros.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>As last planned: {note}</source>
      <translation>No último planejamento: {note}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>All orders are done</source>
      <translation>Todos os pedidos estão concluídos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/calculation.py"></location>
      <source>{orders}. Ordered work likely runs out on {day}.</source>
      <translation>{orders}. O trabalho encomendado deve acabar em {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Add an order</source>
      <translation>Adicionar um pedido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Change the order</source>
      <translation>Alterar o pedido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Not &amp;before:</source>
      <translation>Não &amp;antes de:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Earliest start</source>
      <translation>Primeiro dia possível</translation>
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
      <translation>Baixa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Job:</source>
      <translation>&amp;Produto:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Quantity:</source>
      <translation>&amp;Quantidade:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Due:</source>
      <translation>Pra&amp;zo:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>By the end of this day</source>
      <translation>Até o fim deste dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Number or customer:</source>
      <translation>&amp;Número ou cliente:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Priority:</source>
      <translation>P&amp;rioridade:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Counts when not all orders can be on time</source>
      <translation>Conta quando nem todos os pedidos podem sair no prazo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>&amp;Take the Order…</source>
      <translation>Aceitar o pe&amp;dido…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>When could we deliver?</source>
      <translation>Quando podemos entregar?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Jo&amp;b:</source>
      <translation>&amp;Produto:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Working out the dates…</source>
      <translation>Calculando as datas…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Type a quantity, for the earliest date that makes no other order late.</source>
      <translation>Digite uma quantidade para ver a primeira data que não atrasa nenhum outro pedido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Press Enter to check the working day.</source>
      <translation>Pressione Enter para conferir a jornada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>There is no safe date by {horizon}.</source>
      <translation>Não há data segura até {horizon}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>Safe by {safe}. No other order becomes late.</source>
      <translation>Data segura: {safe}. Nenhum outro pedido atrasa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/entering.py"></location>
      <source>By {likely} is likely, but not safe.</source>
      <translation>Até {likely} é provável, mas não seguro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Delete</source>
      <translation>Ex&amp;cluir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Paste</source>
      <translation>C&amp;olar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Solid: until likely done. Hatched: until safely done. ◆ Due. Dashed: work runs out. ≈ Partly by the forecast, as days have no count.</source>
      <translation>Cheio: até a data provável. Hachurado: até a data segura. ◆ Prazo. Tracejado: o trabalho acaba. ≈ Em parte pela previsão, pois há dias sem contagem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Delete orders</source>
      <translation>Excluir pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Add an Order…</source>
      <translation>&amp;Novo pedido…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>From the &amp;Clipboard</source>
      <translation>Da área de &amp;transferência</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Change…</source>
      <translation>A&amp;lterar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Jobs that go on without orders, and variants that run mixed</source>
      <translation>Produtos que continuam sem pedidos, e variantes produzidas misturadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Standing Work</source>
      <translation>Produção con&amp;tínua</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Old orders</source>
      <translation>Anti&amp;gos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Done over two weeks ago</source>
      <translation>Pedidos concluídos há mais de duas semanas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Working Da&amp;y…</source>
      <translation>&amp;Jornada…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>As in past weeks</source>
      <translation>Como no histórico</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>The share of days that people miss, beyond their patterns and known leave</source>
      <translation>A proporção de dias em que as pessoas faltam, além de seus horários fixos e das férias conhecidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Usual absence</source>
      <translation>Ausência habitual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>&amp;Usual absence:</source>
      <translation>Ausência &amp;habitual:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Change the usual absence</source>
      <translation>Alterar a ausência habitual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>"{job}" goes on without orders</source>
      <translation>"{job}" continua sem pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>"{job}" runs its variants mixed</source>
      <translation>"{job}" mistura suas variantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Change the job</source>
      <translation>Alterar o produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>No order was imported.</source>
      <translation>Nenhum pedido foi importado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>New orders: {count}</source>
      <translation>Novos pedidos: {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>Check the working day, below, to see the dates.</source>
      <translation>Confira a jornada, abaixo, para ver as datas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/page.py"></location>
      <source>No orders yet</source>
      <translation>Ainda sem pedidos</translation>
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
      <translation>Provável</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/orders/table.py"></location>
      <source>Safe</source>
      <translation>Seguro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Remove</source>
      <translation>Remover</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Holidays</source>
      <translation>Férias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>First day</source>
      <translation>Primeiro dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Last day</source>
      <translation>Último dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add the holiday</source>
      <translation>Adicionar as férias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Appointments</source>
      <translation>Compromissos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Every week</source>
      <translation>Toda semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Never printed</source>
      <translation>Nunca é impressa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Day</source>
      <translation>Dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Until</source>
      <translation>Até</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add the appointment</source>
      <translation>Adicionar o compromisso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Comes every week on</source>
      <translation>Vem toda semana nestes dias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Morning</source>
      <translation>Manhã</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Afternoon</source>
      <translation>Tarde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Change the weekly pattern</source>
      <translation>Alterar o horário semanal</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add a holiday</source>
      <translation>Adicionar férias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Add an appointment</source>
      <translation>Adicionar um compromisso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>{start} to {end}</source>
      <translation>{start} a {end}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/attendance.py"></location>
      <source>Every {weekday} from {day}</source>
      <translation>{weekday}, toda semana, a partir de {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Print the &amp;Development Reports…</source>
      <translation>Imprimir os relatórios de &amp;desenvolvimento…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Add people</source>
      <translation>Adicionar pessoas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Find a person</source>
      <translation>Localizar uma pessoa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>People</source>
      <translation>Pessoas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>&amp;Add people…</source>
      <translation>Adicionar &amp;pessoas…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Nobody is listed. Add people, or import a workbook.</source>
      <translation>Não há ninguém na lista. Adicione pessoas ou importe uma pasta de trabalho.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Photo…</source>
      <translation>Foto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Attendance</source>
      <translation>Presença</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Skills and goals</source>
      <translation>Habilidades e metas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Development &amp;report…</source>
      <translation>&amp;Relatório de desenvolvimento…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>They are planned no more, and keep their history.</source>
      <translation>A pessoa deixa de entrar nos planos e mantém o histórico.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Remove everything that names or shows them, for good.</source>
      <translation>Remover para sempre tudo o que cita ou mostra a pessoa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Is back</source>
      <translation>Voltou</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Has left</source>
      <translation>Saiu</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>A line for each: name; pace; what they cannot do</source>
      <translation>Uma linha por pessoa: nome; ritmo; o que não pode fazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>Worker A; 80; lifting, reading
Worker B</source>
      <translation>Pessoa A; 80; levantar peso, ler
Pessoa B</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>{name} (left {day})</source>
      <translation>{name} (saiu em {day})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/page.py"></location>
      <source>{name} (coach)</source>
      <translation>{name} (orientador)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the role</source>
      <translation>Alterar a função</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Not given</source>
      <translation>Não informado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the pace</source>
      <translation>Alterar o ritmo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Tie to a job</source>
      <translation>Vincular a um produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Choose a companion</source>
      <translation>Escolher um acompanhante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>As the week says</source>
      <translation>Conforme a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Limit new tasks</source>
      <translation>Limitar as tarefas novas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change the note</source>
      <translation>Alterar a nota</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Role</source>
      <translation>Função</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>A coach only fills in where an order or a task needs it.</source>
      <translation>Um orientador só entra na linha quando um pedido ou uma tarefa exige.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>80% makes 8 units while the standard makes 10.</source>
      <translation>A 80%, faz 8 unidades enquanto o padrão faz 10.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Always works on</source>
      <translation>Sempre trabalha em</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Whenever that job runs.</source>
      <translation>Sempre que esse produto é produzido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Companion</source>
      <translation>Acompanhante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Works at their station or the next.</source>
      <translation>Trabalha na mesma estação ou na vizinha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Most new tasks a day</source>
      <translation>Máx. de tarefas novas por dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>0 keeps them to what they know.</source>
      <translation>Com 0, fica só no que já sabe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>It is not printed.</source>
      <translation>Não é impressa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Add a kind of work…</source>
      <translation>Adicionar tipo de trabalho…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Coach</source>
      <translation>Orientador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Any job</source>
      <translation>Qualquer produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Needs none</source>
      <translation>Não precisa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Cannot do (never printed)</source>
      <translation>Não pode fazer (nunca é impresso)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Not with (at the same station or the next)</source>
      <translation>Não junto com (na mesma estação ou na vizinha)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Keep apart</source>
      <translation>Manter separados</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change what they cannot do</source>
      <translation>Alterar o que não pode fazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Add a kind of work</source>
      <translation>Adicionar tipo de trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>What can they not do? Such as: soldering</source>
      <translation>O que a pessoa não pode fazer? Por exemplo: soldar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Knows it</source>
      <translation>Já sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Days at it</source>
      <translation>Dias de prática</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Time</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>First timed</source>
      <translation>1ª medição</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Last timed</source>
      <translation>Última medição</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change</source>
      <translation>Variação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Cannot</source>
      <translation>Não pode</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Reached</source>
      <translation>Atingida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Change a goal</source>
      <translation>Alterar uma meta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/people/person.py"></location>
      <source>Mark as known</source>
      <translation>Marcar como aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>A project has 1 to {limit} jobs.</source>
      <translation>Um projeto tem de 1 a {limit} produtos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>The weeks are repeated or out of order.</source>
      <translation>As semanas estão repetidas ou fora de ordem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>Untitled</source>
      <translation>Sem título</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/centre.py"></location>
      <source>There is already a worker named "{name}".</source>
      <translation>Já existe um trabalhador chamado "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>Copy of {name}</source>
      <translation>Cópia de {name}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>There is already a job named "{name}".</source>
      <translation>Já existe um produto chamado "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>The variant "{name}" has orders.</source>
      <translation>A variante "{name}" tem pedidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>This job is part of published weeks. Finish it instead.</source>
      <translation>Este produto faz parte de semanas publicadas. Em vez de excluí-lo, encerre-o.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/jobs.py"></location>
      <source>Job {number}</source>
      <translation>Produto {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/orders.py"></location>
      <source>The due date is in the past.</source>
      <translation>O prazo já passou.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/orders.py"></location>
      <source>"{job}" has no variant "{variant}".</source>
      <translation>"{job}" não tem a variante "{variant}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/people.py"></location>
      <source>A name cannot be empty.</source>
      <translation>O nome não pode ficar vazio.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/people.py"></location>
      <source>"{name}" cannot both need "{other}" as a companion and be kept from them.</source>
      <translation>"{name}" não pode precisar de "{other}" como acompanhante e, ao mesmo tempo, ficar longe dessa pessoa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/weeks.py"></location>
      <source>The project already has that week.</source>
      <translation>O projeto já tem essa semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/editing/weeks.py"></location>
      <source>The calendar ends in {year}.</source>
      <translation>O calendário termina em {year}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/erasing.py"></location>
      <source>Erased person {number}</source>
      <translation>Pessoa apagada {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Work centre</source>
      <translation>Centro de trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>3 jobs, 20 people and 4 orders. Plan a week, and see when each is done.</source>
      <translation>3 produtos, 20 pessoas e 4 pedidos. Planeje uma semana e veja quando cada um fica pronto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Kit packing</source>
      <translation>Embalagem de kits</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>16 tasks and 5 workers. Small enough to take in at a glance.</source>
      <translation>16 tarefas e 5 trabalhadores. Pequena, para entender num relance.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Desk lamp</source>
      <translation>Luminária de mesa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>28 tasks and 7 workers. A good one for planning a week.</source>
      <translation>28 tarefas e 7 trabalhadores. Boa para planejar uma semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Coffee machine</source>
      <translation>Cafeteira</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>70 tasks and 10 workers. Watch the search work on a hard line.</source>
      <translation>70 tarefas e 10 trabalhadores. Veja a busca em uma linha difícil.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Bird house</source>
      <translation>Casa de passarinho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>20 tasks and 6 workers. Built from standard times and paces.</source>
      <translation>20 tarefas e 6 trabalhadores. Feita com tempos padrão e ritmos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>Gift boxes</source>
      <translation>Caixas de presente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/examples.py"></location>
      <source>8 tasks and 12 workers. People share stations, so all have work.</source>
      <translation>8 tarefas e 12 trabalhadores. Dividindo estações, todos trabalham.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project could not be opened again. Undo the last changes. {cause}</source>
      <translation>Não seria possível abrir o projeto de novo. Desfaça as últimas alterações. {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project is larger than the limit of {limit} MB.</source>
      <translation>O projeto passa do limite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>It does not name a known format and version.</source>
      <translation>Ele não indica um formato e uma versão conhecidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/__init__.py"></location>
      <source>The project was saved by a newer ALWABP Planner (file format {version}; this one reads up to {limit}). Update the application to open it.</source>
      <translation>O projeto foi salvo por um ALWABP Planner mais novo (formato de arquivo {version}; este lê até o {limit}). Atualize o aplicativo para abri-lo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/archive.py"></location>
      <source>The week of {day} was altered.</source>
      <translation>A semana de {day} foi adulterada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/archive.py"></location>
      <source>It has more entries than a project can hold.</source>
      <translation>Ele tem mais itens do que um projeto comporta.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Job "{name}"</source>
      <translation>Produto "{name}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Order "{name}"</source>
      <translation>Pedido "{name}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The count of {day}</source>
      <translation>A contagem de {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A job has two counts for one day.</source>
      <translation>Um produto tem duas contagens para o mesmo dia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The usual absence is from 0 to 100%.</source>
      <translation>A ausência habitual vai de 0 a 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The week of {day}</source>
      <translation>A semana de {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A forecast is out of order.</source>
      <translation>Uma previsão tem os valores fora de ordem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>It names a person who does not exist.</source>
      <translation>Cita uma pessoa que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Nobody can be kept beside or apart from themselves.</source>
      <translation>Ninguém pode ficar ao lado ou longe de si mesmo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Weekdays are numbered from 0 to 6.</source>
      <translation>Os dias da semana são numerados de 0 a 6.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>It names a job that does not exist.</source>
      <translation>Cita um produto que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A time of day cannot have a time zone.</source>
      <translation>Um horário não pode ter fuso.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The number {number} is out of range.</source>
      <translation>O número {number} está fora dos limites.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A reading names a task or worker that does not exist.</source>
      <translation>Uma leitura cita uma tarefa ou um trabalhador que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>The id {id} is repeated or out of range.</source>
      <translation>O identificador {id} está repetido ou fora do intervalo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" refers to a task or worker that does not exist.</source>
      <translation>A tarefa "{task}" se refere a uma tarefa ou a um trabalhador que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" lies outside the graph.</source>
      <translation>A tarefa "{task}" está fora do grafo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" lists a worker twice.</source>
      <translation>A tarefa "{task}" lista um trabalhador duas vezes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" must be done once for 1 to {limit} units.</source>
      <translation>A tarefa "{task}" deve ser feita uma vez a cada 1 a {limit} unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A rule names a task, worker or station that does not exist.</source>
      <translation>Uma regra cita uma tarefa, um trabalhador ou uma estação que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A plan has an id that is out of range.</source>
      <translation>Um plano tem um identificador fora dos limites.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>A variant's share of a mix is out of range.</source>
      <translation>A proporção de uma variante na mistura está fora dos limites.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}", worker "{worker}": {fault}.</source>
      <translation>Tarefa "{task}", trabalhador "{worker}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/checks.py"></location>
      <source>Task "{task}" has a time with too many digits.</source>
      <translation>A tarefa "{task}" tem um tempo com dígitos demais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/lock.py"></location>
      <source>It is open in a window on the computer "{computer}". Close it there first.</source>
      <translation>Ele está aberto em uma janela no computador "{computer}". Feche-o lá primeiro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/lock.py"></location>
      <source>Another command is changing it, on the computer "{computer}".</source>
      <translation>Outro comando o está alterando, no computador "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/records.py"></location>
      <source>The project is damaged and was not opened: {cause}</source>
      <translation>O projeto está danificado e não foi aberto: {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/rights.py"></location>
      <source>Saving here would change who may open the file.</source>
      <translation>Salvar aqui mudaria quem pode abrir o arquivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The disk is full.</source>
      <translation>O disco está cheio.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The file or its folder is read-only, or another program is using it.</source>
      <translation>O arquivo ou a pasta é somente leitura, ou está em uso por outro programa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/file/writing.py"></location>
      <source>The folder does not exist, or its drive is not connected.</source>
      <translation>A pasta não existe, ou a unidade não está conectada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>{likely} an hour</source>
      <translation>{likely} por hora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>about {likely} an hour ({low} to {high})</source>
      <translation>cerca de {likely} por hora ({low} a {high})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>about {likely} ({low} to {high})</source>
      <translation>cerca de {likely} ({low} a {high})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/output.py"></location>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>The station goes on with {names}.</source>
      <translation>A estação continua com {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>{name} stands in.</source>
      <translation>{name} substitui.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/periods.py"></location>
      <source>The line waits.</source>
      <translation>A linha espera.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/timing_advice.py"></location>
      <source>All of the times in use are measured.</source>
      <translation>Todos os tempos em uso são medidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/forecasting/timing_advice.py"></location>
      <source>Times that are estimates: {count} of {total}, or {share}% of the work.</source>
      <translation>Tempos que são estimativas: {count} de {total}, ou {share}% do trabalho.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/__init__.py"></location>
      <source>Spreadsheets</source>
      <translation>Planilhas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/__init__.py"></location>
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New tasks: {names}.</source>
      <translation>Novas tarefas: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New workers: {names}.</source>
      <translation>Novos trabalhadores: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Deleted tasks: {names}.</source>
      <translation>Tarefas excluídas: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Deleted workers: {names}.</source>
      <translation>Trabalhadores excluídos: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The predecessors change for {names}.</source>
      <translation>Mudam as predecessoras de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The standard time changes for {names}.</source>
      <translation>O tempo padrão muda para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The pace changes for {names}.</source>
      <translation>O ritmo muda para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The needs change for {names}.</source>
      <translation>Mudam as exigências de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The variants or the units change for {names}.</source>
      <translation>Mudam as variantes ou as unidades de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>The note changes for {names}.</source>
      <translation>Muda a nota de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>{count} rule goes with them.</source>
      <translation>{count} regra também é excluída.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>{count} rules go with them.</source>
      <translation>{count} regras também são excluídas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>New stopwatch readings: {count}.</source>
      <translation>Novas leituras de cronômetro: {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Times that change: {count}.</source>
      <translation>Tempos que mudam: {count}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/merge.py"></location>
      <source>Task "{task}", converted to the unit of the line: {fault}.</source>
      <translation>Tarefa "{task}", convertida para a unidade da linha: {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>"{name}" has no tasks.</source>
      <translation>"{name}" não tem tarefas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>{name} has another pace or other days in that project; those here hold.</source>
      <translation>{name} tem outro ritmo ou outros dias naquele projeto; valem os daqui.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>The week of {day} is a draft again, with the plans of both projects.</source>
      <translation>A semana de {day} voltou a ser rascunho, com os planos dos dois projetos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/other_project.py"></location>
      <source>In the week of {day}, both projects plan {names} at the same time.</source>
      <translation>Na semana de {day}, os dois projetos escalam {names} ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is in the past</source>
      <translation>{text} está no passado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is in the future</source>
      <translation>{text} está no futuro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>this job has another count for {text}</source>
      <translation>este produto tem outra contagem para {text}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>No headings like "Job, Quantity, Due" were found.</source>
      <translation>Não foram encontrados cabeçalhos como "Produto, Quantidade, Prazo".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>No headings like "Job, Day, Good units" were found.</source>
      <translation>Não foram encontrados cabeçalhos como "Produto, Dia, Unidades boas".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>the date is missing</source>
      <translation>falta a data</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is not a whole number from {least} to {most}</source>
      <translation>{text} não é um número inteiro de {least} a {most}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>{text} is not a date; write it as 2027-03-31</source>
      <translation>{text} não é uma data; escreva-a como 2027-03-31</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>this job has no variant {text}</source>
      <translation>este produto não tem a variante {text}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>the order cannot start after it is due</source>
      <translation>o pedido não pode começar depois do prazo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>no column is headed "Job"</source>
      <translation>nenhuma coluna tem o cabeçalho "Produto"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/records.py"></location>
      <source>there is no job {text}; the jobs are {names}</source>
      <translation>não existe o produto {text}; os produtos são {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>Line</source>
      <translation>Linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>Each Is a Job</source>
      <translation>Cada uma é um produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new job</source>
      <translation>{count} produto novo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new jobs</source>
      <translation>{count} produtos novos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new person</source>
      <translation>{count} pessoa nova</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} new people</source>
      <translation>{count} pessoas novas</translation>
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
      <translation>{count} contagem diária</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/importing/session.py"></location>
      <source>{count} days' counts</source>
      <translation>{count} contagens diárias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/job.py"></location>
      <source>An allowance is from 0 to {limit}%.</source>
      <translation>A tolerância vai de 0 a {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>A task cannot come before itself: {path}.</source>
      <translation>Uma tarefa não pode vir antes de si mesma: {path}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>Task {number}</source>
      <translation>Tarefa {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>Worker {number}</source>
      <translation>Trabalhador {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/edits.py"></location>
      <source>There is already a task named "{name}".</source>
      <translation>Já existe uma tarefa chamada "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/estimate_edits.py"></location>
      <source>Task "{task}", standard time: {fault}.</source>
      <translation>Tarefa "{task}", tempo padrão: {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>"{text}" is not a pace; write a percentage, such as 80</source>
      <translation>"{text}" não é um ritmo; escreva uma porcentagem, como 80</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>a pace is a percentage; write 80 for someone who makes 8 while others make 10</source>
      <translation>o ritmo é uma porcentagem; escreva 80 para quem faz 8 enquanto os outros fazem 10</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/paces.py"></location>
      <source>Worker "{worker}": {fault}.</source>
      <translation>Trabalhador "{worker}": {fault}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>The line has no tasks.</source>
      <translation>A linha não tem tarefas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Two tasks are named "{name}".</source>
      <translation>Duas tarefas se chamam "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Two workers are named "{name}".</source>
      <translation>Dois trabalhadores se chamam "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>"{task}" has no standard time yet. Enter one, or a time for a worker.</source>
      <translation>"{task}" ainda não tem tempo padrão. Informe-o, ou o tempo de um trabalhador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Nobody can do "{task}". Enter a time for at least one worker.</source>
      <translation>Ninguém pode fazer "{task}". Informe o tempo de pelo menos um trabalhador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>Only "{worker}" can do "{task}": the line stops if they are away.</source>
      <translation>Só "{worker}" pode fazer "{task}": se faltar, a linha para.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>While the others are barred, only "{worker}" can do "{task}".</source>
      <translation>Enquanto durar o veto aos outros, só "{worker}" pode fazer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>From {day}, the rules leave nobody who can do "{task}".</source>
      <translation>A partir de {day}, as regras não deixam ninguém que possa fazer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/problems.py"></location>
      <source>"{worker}" has no times yet, so their station would stay empty.</source>
      <translation>"{worker}" ainda não tem tempos, por isso sua estação ficaria vazia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Pin a Task to a Worker</source>
      <translation>Fixar uma tarefa em um trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Only this worker will be given the task, so nobody shares their station.</source>
      <translation>Só este trabalhador receberá a tarefa, por isso ninguém compartilha a estação dele.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{task}" is pinned to "{worker}".</source>
      <translation>"{task}" está fixada em "{worker}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>only this worker does this task, when present</source>
      <translation>só este trabalhador faz esta tarefa, quando presente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;From:</source>
      <translation>&amp;De:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;Until:</source>
      <translation>&amp;Até:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Bar a Worker from a Task</source>
      <translation>Vetar uma tarefa para um trabalhador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>The worker will not be given the task on these days. Their time is kept.</source>
      <translation>O trabalhador não receberá a tarefa nestes dias. Seu tempo é mantido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}".</source>
      <translation>"{task}" está vetada para "{worker}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>The last day is before the first day.</source>
      <translation>O último dia é anterior ao primeiro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" from {first} to {last}.</source>
      <translation>"{task}" está vetada para "{worker}" de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" from {first} on.</source>
      <translation>"{task}" está vetada para "{worker}" a partir de {first}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{worker}" is barred from "{task}" until {last}.</source>
      <translation>"{task}" está vetada para "{worker}" até {last}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>&amp;Periods a week:</source>
      <translation>&amp;Períodos por semana:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Limit a Strenuous Task</source>
      <translation>Limitar uma tarefa desgastante</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>Weekly plans will give nobody this task for more periods than this.</source>
      <translation>Os planos semanais não darão esta tarefa a ninguém por mais períodos do que estes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>"{task}" is strenuous: at most {periods} a week for each person.</source>
      <translation>"{task}" é desgastante: no máximo {periods} por semana para cada pessoa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/assignments.py"></location>
      <source>A strenuous task needs at least one period a week.</source>
      <translation>Uma tarefa desgastante precisa de pelo menos um período por semana.</translation>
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
      <translation>Vincular uma tarefa a uma estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>For instance where a machine is fixed. Station 1 starts the line.</source>
      <translation>Por exemplo, onde há uma máquina fixa. A estação 1 inicia a linha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>"{task}" must be at station {station}.</source>
      <translation>"{task}" deve ficar na estação {station}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Limit a Worker to Certain Stations</source>
      <translation>Limitar um trabalhador a certas estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>For instance to those with wheelchair access. Station 1 starts the line.</source>
      <translation>Por exemplo, às acessíveis para cadeira de rodas. A estação 1 inicia a linha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>"{worker}" works only at these stations: {stations}.</source>
      <translation>"{worker}" só trabalha nestas estações: {stations}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Choose at least one station.</source>
      <translation>Escolha pelo menos uma estação.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Keep Tasks Together</source>
      <translation>Manter tarefas juntas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>One station will do all these tasks, and any that must come between them.</source>
      <translation>Uma só estação fará todas estas tarefas, e as que tiverem de vir entre elas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>{tasks} stay together at one station.</source>
      <translation>{tasks} ficam juntas em uma estação.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/places.py"></location>
      <source>Choose at least two tasks to keep together.</source>
      <translation>Escolha pelo menos duas tarefas para manter juntas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Task:</source>
      <translation>&amp;Tarefa:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Tasks:</source>
      <translation>&amp;Tarefas:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Worker:</source>
      <translation>T&amp;rabalhador:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Station:</source>
      <translation>&amp;Estação:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/rule.py"></location>
      <source>&amp;Stations:</source>
      <translation>&amp;Estações:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>&amp;People:</source>
      <translation>&amp;Pessoas:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Let People Share a Station</source>
      <translation>Permitir que pessoas compartilhem uma estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Up to this many people work side by side at a station. Each does all of its tasks, on their own units.</source>
      <translation>Até este número de pessoas trabalha lado a lado em uma estação. Cada uma faz todas as tarefas da estação, em suas próprias unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>People per station: at most {people}.</source>
      <translation>Pessoas por estação: no máximo {people}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A station takes 1 to {limit} people.</source>
      <translation>Uma estação comporta de 1 a {limit} pessoas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>up to this many people work side by side at a station</source>
      <translation>até este número de pessoas trabalha lado a lado em uma estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Limit the Number of Stations</source>
      <translation>Limitar o número de estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>No more stations than this will have tasks. Let people share stations, so that everyone has work.</source>
      <translation>No máximo este número de estações terá tarefas. Deixe as pessoas compartilharem estações, para que todos tenham trabalho.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Stations in use: at most {benches}.</source>
      <translation>Estações em uso: no máximo {benches}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A line has 1 to {limit} stations.</source>
      <translation>Uma linha tem de 1 a {limit} estações.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>at most this many stations have tasks</source>
      <translation>no máximo este número de estações tem tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Limit the People on a Task</source>
      <translation>Limitar as pessoas em uma tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>For instance where there is only one press. The task's station will have no more people than this.</source>
      <translation>Por exemplo, quando há uma só prensa. A estação da tarefa terá no máximo este número de pessoas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>People on "{task}" at once: at most {people}.</source>
      <translation>Pessoas em "{task}" ao mesmo tempo: no máximo {people}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>A task takes 1 to {limit} people.</source>
      <translation>Uma tarefa admite de 1 a {limit} pessoas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>at most this many people do this task at once</source>
      <translation>no máximo este número de pessoas faz esta tarefa ao mesmo tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Let a Worker Work Alone</source>
      <translation>Dar a um trabalhador uma estação só sua</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>Nobody else will be put at this worker's station.</source>
      <translation>Ninguém mais será colocado na estação deste trabalhador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>"{worker}" works alone.</source>
      <translation>"{worker}" não compartilha a estação.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/rules/sharing.py"></location>
      <source>this worker never shares a station</source>
      <translation>este trabalhador nunca compartilha uma estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>A job has up to {limit} variants, each with a name of its own.</source>
      <translation>Um produto tem até {limit} variantes, cada uma com seu próprio nome.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>"{task}" must belong to at least one variant.</source>
      <translation>"{task}" deve pertencer a pelo menos uma variante.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>The variant "{name}" needs at least one task.</source>
      <translation>A variante "{name}" precisa de pelo menos uma tarefa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/jobs/variants.py"></location>
      <source>"{task}" can be done once per 1 to {limit} units.</source>
      <translation>"{task}" pode ser feita uma vez a cada 1 a {limit} unidades.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>An order's booked units do not add up.</source>
      <translation>As unidades lançadas em um pedido não batem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>A quantity is from 1 to {limit}.</source>
      <translation>A quantidade vai de 1 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>An order cannot start after it is due.</source>
      <translation>Um pedido não pode começar depois do prazo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/orders.py"></location>
      <source>A count is from 0 to {limit}.</source>
      <translation>A contagem vai de 0 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>lifting</source>
      <translation>levantar peso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>standing</source>
      <translation>ficar em pé</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>reading</source>
      <translation>ler</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>counting</source>
      <translation>contar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>A shift lasts more than 0 and at most 24 hours.</source>
      <translation>Um turno dura mais de 0 e no máximo 24 horas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>The breaks must lie within the working day, one after another.</source>
      <translation>As pausas devem ficar dentro da jornada, uma depois da outra.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>Leave cannot end before it begins.</source>
      <translation>As férias não podem terminar antes de começar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>An appointment must end after it begins.</source>
      <translation>Um compromisso deve terminar depois de começar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/people.py"></location>
      <source>Learners are 0 to 500% slower, for 1 to 60 days.</source>
      <translation>Os aprendizes são de 0 a 500% mais lentos, por 1 a 60 dias.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Sun</source>
      <translation>Sol</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Fish</source>
      <translation>Peixe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Tree</source>
      <translation>Árvore</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>House</source>
      <translation>Casa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Apple</source>
      <translation>Maçã</translation>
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
      <translation>Carro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Moon</source>
      <translation>Lua</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Umbrella</source>
      <translation>Guarda-chuva</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Bird</source>
      <translation>Pássaro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cup</source>
      <translation>Xícara</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Butterfly</source>
      <translation>Borboleta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Bell</source>
      <translation>Sino</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cat</source>
      <translation>Gato</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Balloon</source>
      <translation>Balão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Mushroom</source>
      <translation>Cogumelo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Kite</source>
      <translation>Pipa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Carrot</source>
      <translation>Cenoura</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cloud</source>
      <translation>Nuvem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Circle</source>
      <translation>Círculo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Square</source>
      <translation>Quadrado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Triangle</source>
      <translation>Triângulo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Star</source>
      <translation>Estrela</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Heart</source>
      <translation>Coração</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Diamond</source>
      <translation>Losango</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Cross</source>
      <translation>Cruz</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Ring</source>
      <translation>Anel</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Arrow</source>
      <translation>Seta</translation>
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
      <translation>Raio</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Red</source>
      <translation>Vermelho</translation>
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
      <translation>Amarelo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Purple</source>
      <translation>Roxo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Orange</source>
      <translation>Laranja</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Pink</source>
      <translation>Rosa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>Black</source>
      <translation>Preto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A station's sign has a shape or a colour that does not exist.</source>
      <translation>O sinal de uma estação tem uma forma ou cor que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A picture is not a small PNG or JPEG file.</source>
      <translation>Uma imagem não é um arquivo PNG ou JPEG pequeno.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>The project's pictures would take more than {limit} MB. Remove some first.</source>
      <translation>As imagens do projeto ocupariam mais de {limit} MB. Remova algumas antes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A worker has a symbol that does not exist.</source>
      <translation>Um trabalhador tem um símbolo que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/pictures.py"></location>
      <source>A sign belongs to a station that does not exist.</source>
      <translation>Um sinal pertence a uma estação que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>Last published week</source>
      <translation>Última semana publicada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>The Balance page's plan</source>
      <translation>O plano do balanceamento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/history.py"></location>
      <source>"{after}" cannot be at an earlier station than "{before}".</source>
      <translation>"{after}" não pode ficar em uma estação anterior à de "{before}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/request.py"></location>
      <source>Nothing is left to plan: every period is past, locked or a holiday.</source>
      <translation>Não há nada a planejar: todos os períodos já passaram, estão bloqueados ou são feriados.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/running.py"></location>
      <source>The line's time unit has changed since this week was published.</source>
      <translation>A unidade de tempo da linha mudou desde que esta semana foi publicada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>No task was found for some people: {days}.</source>
      <translation>Não foi encontrada tarefa para algumas pessoas: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>The line is slower than its orders ask for: {days}.</source>
      <translation>A linha é mais lenta do que os pedidos exigem: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>The week is {percent}% slower than its fastest plans, not {limit}%.</source>
      <translation>A semana é {percent}% mais lenta que seus planos mais rápidos, e não {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>More than {limit}% slower than the fastest plan: {days}.</source>
      <translation>Mais de {limit}% mais lento que o plano mais rápido: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, some tasks change station: {days}.</source>
      <translation>Para que todos tenham trabalho neste ritmo, algumas tarefas mudam de estação: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, more than {limit} tasks change station: {days}.</source>
      <translation>Para que todos tenham trabalho neste ritmo, mais de {limit} tarefas mudam de estação: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/status.py"></location>
      <source>To keep everyone in work at this pace, some tasks leave their station: {days}.</source>
      <translation>Para que todos tenham trabalho neste ritmo, algumas tarefas saem de sua estação: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/planning/week_edits.py"></location>
      <source>Adjusted by hand</source>
      <translation>Ajuste manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>New on the line: {names}.</source>
      <translation>Entraram na linha: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>No longer on the line: {names}.</source>
      <translation>Saíram da linha: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>Not present: {names}.</source>
      <translation>Ausentes: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>Without a station: {names}.</source>
      <translation>Sem estação: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>The time has changed for {names}.</source>
      <translation>Mudou o tempo de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/check.py"></location>
      <source>The order of work has changed for {names}.</source>
      <translation>Mudou a ordem de trabalho de {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/plans/plan.py"></location>
      <source>A plan is empty, or has a task or a worker twice.</source>
      <translation>Um plano está vazio, ou repete uma tarefa ou um trabalhador.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/across_jobs.py"></location>
      <source>More people have a new task than can usually be taught at once: {days}.</source>
      <translation>Há mais pessoas com tarefa nova do que se costuma conseguir ensinar de uma vez: {days}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/planner.py"></location>
      <source>No job has work this week. Add an order, or make a job standing.</source>
      <translation>Nenhum produto tem trabalho nesta semana. Adicione um pedido ou ponha um produto em produção contínua.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>The least change</source>
      <translation>A menor mudança</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>The best output</source>
      <translation>A melhor produção</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>A coach steps in</source>
      <translation>Um orientador assume</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/remedies.py"></location>
      <source>Planned anew</source>
      <translation>Planejado do zero</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/status.py"></location>
      <source>{period}: on two jobs at once: {names}.</source>
      <translation>{period}: em dois produtos ao mesmo tempo: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/scheduling/storing.py"></location>
      <source>The week's days have changed since these plans were made.</source>
      <translation>Os dias da semana mudaram desde que estes planos foram feitos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/capacity.py"></location>
      <source>The job is paused or finished, or has no tasks.</source>
      <translation>O produto está pausado ou encerrado, ou não tem tarefas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/outlook.py"></location>
      <source>"{order}". {now} Before: {then}</source>
      <translation>"{order}". {now} Antes: {then}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{job}" is left out: {reason}</source>
      <translation>"{job}" ficou de fora: {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>Every job is paused or finished, or has no tasks.</source>
      <translation>Todos os produtos estão pausados ou encerrados, ou não têm tarefas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>No order is open, so the week is planned as standing work.</source>
      <translation>Não há pedidos em aberto, então a semana é planejada como produção contínua.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" is {missing} short on {due}.</source>
      <translation>"{order}" fica com {missing} a menos em {due}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" falls {missing} behind the pace that it needs for {due}.</source>
      <translation>"{order}" fica {missing} atrás do ritmo necessário para {due}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>"{order}" was due on {due}, and {missing} are still to make.</source>
      <translation>"{order}" tinha prazo em {due}, e ainda falta produzir {missing}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>It could be done by {day}.</source>
      <translation>Poderia ficar pronto até {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{minutes} minutes more a day would make it up.</source>
      <translation>{minutes} minutos a mais por dia compensariam.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: "{job}" cannot run, because nobody present can do "{task}".</source>
      <translation>{days}: não é possível produzir "{job}", pois nenhum dos presentes pode fazer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: no work for {names}.</source>
      <translation>{days}: sem trabalho para {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: the orders are done. Add one, or make a job standing work.</source>
      <translation>{days}: os pedidos estão concluídos. Adicione um ou ponha um produto em produção contínua.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: {names} cannot work on the job they are tied to.</source>
      <translation>{days}: não é possível pôr {names} no produto de seu vínculo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/week.py"></location>
      <source>{days}: filling in: {names}.</source>
      <translation>{days}: reforço: {names}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Done</source>
      <translation>Feito</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>On time</source>
      <translation>No prazo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>At risk</source>
      <translation>Em risco</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Late</source>
      <translation>Atrasado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>Due later</source>
      <translation>Para depois</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>on {likely}, by the forecast.</source>
      <translation>em {likely}, pela previsão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>on {likely}.</source>
      <translation>em {likely}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{planned} of {quantity} by {horizon}.</source>
      <translation>{planned} de {quantity} até {horizon}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>by {safe}.</source>
      <translation>até {safe}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>likely {likely}, safe by {safe}.</source>
      <translation>provável em {likely}, seguro até {safe}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>likely {likely}, but up to {short} short on {due}.</source>
      <translation>provável em {likely}, mas podem faltar até {short} em {due}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{short} short on {due}, likely done on {likely}.</source>
      <translation>faltam {short} em {due}; deve ficar pronto em {likely}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{short} short on {due}, and not done by {horizon}.</source>
      <translation>faltam {short} em {due}, e não fica pronto até {horizon}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>All {count} orders on time</source>
      <translation>Todos os {count} pedidos no prazo</translation>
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
      <translation>{count} pedido em risco</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders at risk</source>
      <translation>{count} pedidos em risco</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order on time</source>
      <translation>{count} pedido no prazo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders on time</source>
      <translation>{count} pedidos no prazo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} order due later</source>
      <translation>{count} pedido para depois</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/staffing/words.py"></location>
      <source>{count} orders due later</source>
      <translation>{count} pedidos para depois</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Monday</source>
      <translation>Segunda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Tuesday</source>
      <translation>Terça</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Wednesday</source>
      <translation>Quarta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Thursday</source>
      <translation>Quinta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>Friday</source>
      <translation>Sexta</translation>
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
      <translation>{day} de manhã</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{day} afternoon</source>
      <translation>{day} à tarde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>A move names a station that does not exist.</source>
      <translation>Uma mudança cita uma estação que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>A period lasts up to 24 hours, in quarters of an hour.</source>
      <translation>Um período dura até 24 horas, em quartos de hora.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/period.py"></location>
      <source>{time} is not a cycle time.</source>
      <translation>{time} não é um tempo de ciclo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>The allowed slowdown must be from 0 to {limit}%.</source>
      <translation>A perda de ritmo aceita deve ser de 0 a {limit}%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>The time limit is at most {limit} s.</source>
      <translation>O limite de tempo é de no máximo {limit} s.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A task is learnt in 1 to {limit} periods.</source>
      <translation>Uma tarefa é aprendida em 1 a {limit} períodos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A layout names a task twice, or a station that does not exist.</source>
      <translation>Um arranjo cita uma tarefa duas vezes, ou uma estação que não existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/settings.py"></location>
      <source>A cap on tasks must be from 0 to {limit}.</source>
      <translation>Um limite de tarefas deve ser de 0 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/week.py"></location>
      <source>A week starts on a Monday in the years {first} to {last}.</source>
      <translation>Uma semana começa em uma segunda-feira dos anos de {first} a {last}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/project/weeks/week.py"></location>
      <source>A period lies outside the week of {day}.</source>
      <translation>Um período está fora da semana de {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/board.py"></location>
      <source>Who is at which station</source>
      <translation>Quem fica em qual estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/board.py"></location>
      <source>new to this person</source>
      <translation>nova para esta pessoa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{project} development</source>
      <translation>Desenvolvimento de {project}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Everyone</source>
      <translation>Todos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Person</source>
      <translation>Pessoa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;Who</source>
      <translation>&amp;Quem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;From</source>
      <translation>D&amp;e</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>&amp;To</source>
      <translation>&amp;Até</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Development report</source>
      <translation>Relatório de desenvolvimento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work is as in the published weeks. A task counts as learned by days of practice, not by a test. Pace is from the stopwatch alone.</source>
      <translation>O trabalho é o das semanas publicadas. Uma tarefa conta como aprendida pelos dias de prática, não por um teste. O ritmo vem só do cronômetro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>The coach's words</source>
      <translation>Comentários do orientador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{count} day of work</source>
      <translation>{count} dia de trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{count} days of work</source>
      <translation>{count} dias de trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Hours, as planned</source>
      <translation>Horas planejadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Days</source>
      <translation>Dias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No work is recorded.</source>
      <translation>Não há trabalho registrado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Known</source>
      <translation>Já sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>other work</source>
      <translation>outros trabalhos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Not yet</source>
      <translation>Ainda não</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Still learning</source>
      <translation>Ainda aprendendo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work by job</source>
      <translation>Trabalho por produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Work by kind</source>
      <translation>Trabalho por tipo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Kind of work</source>
      <translation>Tipo de trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Goals</source>
      <translation>Metas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No goals are set.</source>
      <translation>Não há metas definidas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Then</source>
      <translation>Antes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Now</source>
      <translation>Agora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Not timed.</source>
      <translation>Sem cronometragem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Tasks learned</source>
      <translation>Tarefas aprendidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>Learned</source>
      <translation>Aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>No new task.</source>
      <translation>Nenhuma tarefa nova.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{share} less time</source>
      <translation>{share} menos tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/development.py"></location>
      <source>{share} more time</source>
      <translation>{share} mais tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Print or export</source>
      <translation>Imprimir ou exportar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Pictur&amp;es…</source>
      <translation>Ima&amp;gens…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save as &amp;spreadsheet…</source>
      <translation>Salvar como p&amp;lanilha…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save as P&amp;DF…</source>
      <translation>Salvar como P&amp;DF…</translation>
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
      <translation>Não há nada a imprimir com estas escolhas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>PDF document (*.pdf)</source>
      <translation>Documento PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Excel workbook (*.xlsx)</source>
      <translation>Pasta de trabalho do Excel (*.xlsx)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>OpenDocument spreadsheet (*.ods)</source>
      <translation>Planilha OpenDocument (*.ods)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>CSV text (*.csv)</source>
      <translation>Texto CSV (*.csv)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Save the sheets</source>
      <translation>Salvar as folhas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>Saved as "{file}".</source>
      <translation>Salvo como "{file}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/dialog.py"></location>
      <source>The sheets could not be printed. Check the printer, or save a PDF.</source>
      <translation>Não foi possível imprimir as folhas. Verifique a impressora ou salve um PDF.</translation>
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
      <translation>&amp;Só as páginas que mudaram</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>All jobs</source>
      <translation>Todos os produtos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Which job to print</source>
      <translation>Qual produto imprimir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Sheets</source>
      <translation>Folhas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A plan is outdated or breaks a rule. The sheets mark it with (!).</source>
      <translation>Um plano está desatualizado ou viola uma regra. As folhas o marcam com (!).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Part of the week has no plan yet.</source>
      <translation>Parte da semana ainda não tem plano.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Wall &amp;board</source>
      <translation>&amp;Quadro de parede</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>S&amp;ummary</source>
      <translation>&amp;Resumo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With t&amp;asks, if they fit</source>
      <translation>Com as t&amp;arefas, se couberem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A sheet per s&amp;tation</source>
      <translation>Uma folha por &amp;estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With t&amp;imes</source>
      <translation>Com os &amp;tempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>With the tasks' &amp;notes</source>
      <translation>Com as &amp;notas das tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A card shows no times, and of others only who shares the station.</source>
      <translation>O cartão não mostra tempos e, dos outros, só quem divide a estação.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>A large-print card per &amp;worker</source>
      <translation>Um &amp;cartão em letra grande por pessoa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Whose card to print</source>
      <translation>De quem imprimir o cartão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Change-&amp;over sheet</source>
      <translation>Folha de &amp;mudanças</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>Coach's sheet: who &amp;learns what</source>
      <translation>Folha do &amp;orientador: quem aprende o quê</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/form.py"></location>
      <source>What to time ne&amp;xt</source>
      <translation>O que c&amp;ronometrar agora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Making: {variants}</source>
      <translation>Em produção: {variants}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>When and who</source>
      <translation>Quando e quem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Tasks, in working order</source>
      <translation>Tarefas, na ordem de trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Together, a unit every</source>
      <translation>Juntos, uma unidade a cada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Total</source>
      <translation>Total</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>On average, a unit every</source>
      <translation>Em média, uma unidade a cada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>Appointment {times}</source>
      <translation>Compromisso {times}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/handouts.py"></location>
      <source>new to you</source>
      <translation>nova para você</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/pagination.py"></location>
      <source>Page {number} of {count}</source>
      <translation>Página {number} de {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/painting.py"></location>
      <source>Print preview</source>
      <translation>Visualização da impressão</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/phrases.py"></location>
      <source>with {names}</source>
      <translation>com {names}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/phrases.py"></location>
      <source>No tasks</source>
      <translation>Sem tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Week of {day}</source>
      <translation>Semana de {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Week of {day} (draft)</source>
      <translation>Semana de {day} (rascunho)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Balance of {day}</source>
      <translation>Balanceamento de {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>{project} balance</source>
      <translation>Balanceamento de {project}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>Breaks a rule</source>
      <translation>Viola uma regra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>only {variants}</source>
      <translation>só {variants}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/printouts.py"></location>
      <source>once every {count} units</source>
      <translation>uma vez a cada {count} unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Move, with its tools and parts</source>
      <translation>Levar, com ferramentas e peças</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>From station</source>
      <translation>Da estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>To station</source>
      <translation>Para a estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Set up as on the station sheets.</source>
      <translation>Monte como nas folhas das estações.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Nothing moves.</source>
      <translation>Nada muda de lugar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Change-over</source>
      <translation>Mudanças</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>New tasks</source>
      <translation>Tarefas novas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Nobody has a new task.</source>
      <translation>Ninguém tem tarefa nova.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Coach's sheet</source>
      <translation>Folha do orientador</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Estimate</source>
      <translation>Estimativa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>Start at the top: an error there changes the output most. Time {count} ordinary cycles of each, in {unit}. Write x if the person cannot do the task.</source>
      <translation>Comece por cima: ali um erro muda mais a produção. Cronometre {count} ciclos normais de cada uma, em {unit}. Escreva x se a pessoa não consegue fazer a tarefa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/staff_sheets.py"></location>
      <source>What to time next</source>
      <translation>O que cronometrar agora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Away {times}.</source>
      <translation>Ausente {times}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Holiday</source>
      <translation>Feriado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Away</source>
      <translation>Ausente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Not planned</source>
      <translation>Sem plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>Not in use</source>
      <translation>Fora de uso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/subject.py"></location>
      <source>No station</source>
      <translation>Sem estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Board</source>
      <translation>Quadro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Summary</source>
      <translation>Resumo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Stations</source>
      <translation>Estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Who learns what</source>
      <translation>Quem aprende o quê</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/reports/tables.py"></location>
      <source>Output</source>
      <translation>Produção</translation>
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
      <translation>Ordem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>Same as the &amp;System</source>
      <translation>Como no &amp;sistema</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Light</source>
      <translation>&amp;Claro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Dark</source>
      <translation>&amp;Escuro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Large</source>
      <translation>&amp;Grande</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/appearance.py"></location>
      <source>&amp;Very Large</source>
      <translation>&amp;Muito grande</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Project details</source>
      <translation>Detalhes do projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Printed at the top of each sheet</source>
      <translation>Impresso no alto de cada folha</translation>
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
      <translation>Alterar os detalhes do projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Error log</source>
      <translation>Registro de erros</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>No errors have been recorded.</source>
      <translation>Nenhum erro foi registrado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Balances and rotates an assembly line of workers with different abilities.</source>
      <translation>Faz o balanceamento e a rotação de uma linha de montagem com trabalhadores de habilidades diferentes.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Your data stays on this computer: the application never uses the network.</source>
      <translation>Seus dados ficam neste computador: o aplicativo nunca usa a rede.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>The methods follow the dissertation of M. C. O. Moreira (ICMC-USP, 2011).</source>
      <translation>Os métodos seguem a dissertação de M. C. O. Moreira (ICMC-USP, 2011).</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Built with Qt for Python, pyqtgraph, NumPy, Numba, python-mip and COIN-OR CBC, each under its own licence.</source>
      <translation>Feito com Qt for Python, pyqtgraph, NumPy, Numba, python-mip e COIN-OR CBC, cada um sob sua própria licença.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>About ALWABP Planner</source>
      <translation>Sobre o ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>You can still save your work. If this happens again, pass this log file on to whoever looks after the application:
{path}</source>
      <translation>Você ainda pode salvar seu trabalho. Se isso se repetir, envie este arquivo de registro a quem cuida do aplicativo:
{path}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Something went wrong inside the application.</source>
      <translation>Ocorreu um erro interno no aplicativo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/dialogs.py"></location>
      <source>Save &amp;As…</source>
      <translation>Salvar &amp;como…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" has changed on disk since you opened it.</source>
      <translation>"{name}" foi alterado no disco desde que você o abriu.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" is open in another window, on the computer "{computer}".</source>
      <translation>"{name}" está aberto em outra janela, no computador "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>If both windows save it, one replaces the work of the other.</source>
      <translation>Se as duas janelas o salvarem, uma substituirá o trabalho da outra.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>A command is changing "{name}", on the computer "{computer}".</source>
      <translation>Um comando está alterando "{name}", no computador "{computer}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Try again in a moment. Otherwise one replaces the work of the other.</source>
      <translation>Tente de novo daqui a pouco. Senão, um substitui o trabalho do outro.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" could not be saved.</source>
      <translation>Não foi possível salvar "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>{cause}

Your work is still open here, and any earlier file is unchanged.</source>
      <translation>{cause}

Seu trabalho continua aberto aqui, e o arquivo anterior, se houver, está intacto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Save &amp;Elsewhere…</source>
      <translation>Salvar em outro &amp;lugar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" was saved, but its backup could not be renewed.</source>
      <translation>"{name}" foi salvo, mas não foi possível renovar o backup.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>The disk may be nearly full, or another program is using the backup.</source>
      <translation>O disco pode estar quase cheio, ou outro programa está usando o backup.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>"{name}" could not be opened.</source>
      <translation>Não foi possível abrir "{name}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>There is a backup from {time}.</source>
      <translation>Há um backup de {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Open the &amp;Backup</source>
      <translation>Abrir o &amp;backup</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>You may not open the file or its folder, or another program is using it.</source>
      <translation>Você não tem permissão para abrir o arquivo ou sua pasta, ou outro programa o está usando.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Their name, photo, times, absences and notes are removed, and this cannot be undone. Published weeks keep their figures.</source>
      <translation>O nome, a foto, os tempos, as ausências e as notas são removidos, e isso não pode ser desfeito. As semanas publicadas mantêm seus números.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>The project is saved at once, and its backup is deleted.</source>
      <translation>O projeto é salvo na hora, e o backup dele é excluído.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>This project is not saved yet. Any file that it came from stays as it is.</source>
      <translation>Este projeto ainda não foi salvo. O arquivo de onde ele veio, se houver, fica como está.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Printed sheets, exports and your own copies of the file still name them.</source>
      <translation>Folhas impressas, exportações e suas próprias cópias do arquivo continuam citando a pessoa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>Erase "{name}"?</source>
      <translation>Apagar "{name}"?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>&amp;Erase</source>
      <translation>&amp;Apagar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/obstacles.py"></location>
      <source>These could not be cleared and may still name the person. Delete them.</source>
      <translation>Não foi possível limpar estes arquivos, que ainda podem citar a pessoa. Exclua-os.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>The application ended with unsaved work. A copy from {time} was kept.</source>
      <translation>O aplicativo foi encerrado com trabalho não salvo. Há uma cópia de {time}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>Restore It</source>
      <translation>Restaurar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>Discard It</source>
      <translation>Descartar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/recovery.py"></location>
      <source>The copy could not be restored.</source>
      <translation>Não foi possível restaurar a cópia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Open</source>
      <translation>Abrir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Projects and lines</source>
      <translation>Projetos e linhas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Import a spreadsheet</source>
      <translation>Importar uma planilha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Save the changes to "{name}"?</source>
      <translation>Salvar as alterações em "{name}"?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>The search will stop. Saving keeps the best plan that it has found.</source>
      <translation>A busca vai parar. Ao salvar, o melhor plano encontrado é mantido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>They are lost if you do not save them.</source>
      <translation>Elas serão perdidas se você não as salvar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Save</source>
      <translation>&amp;Salvar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Don't Save</source>
      <translation>&amp;Não salvar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Replace</source>
      <translation>&amp;Substituir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Nothing was erased, since the project could not be saved.</source>
      <translation>Nada foi apagado, pois não foi possível salvar o projeto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Save As</source>
      <translation>Salvar como</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Saving here replaces those changes with yours.</source>
      <translation>Salvar aqui substitui essas alterações pelas suas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>Open a &amp;Copy</source>
      <translation>Abrir &amp;uma cópia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/files/storage.py"></location>
      <source>&amp;Open Anyway</source>
      <translation>&amp;Abrir mesmo assim</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>{name} (paused)</source>
      <translation>{name} (pausado)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>{name} (finished)</source>
      <translation>{name} (encerrado)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>This Job</source>
      <translation>Este produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Another job for the same people</source>
      <translation>Outro produto para as mesmas pessoas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Add a Job</source>
      <translation>Novo produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Add a job</source>
      <translation>Adicionar um produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Name, Variants and Allowance…</source>
      <translation>Nome, variantes e tolerância…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Make a Copy</source>
      <translation>Fazer uma cópia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Copy the job</source>
      <translation>Copiar o produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Take It Up Again</source>
      <translation>Retomar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Pause It</source>
      <translation>Pausar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Finish It</source>
      <translation>Encerrar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete It</source>
      <translation>Excluir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete this job and its orders?</source>
      <translation>Excluir este produto e seus pedidos?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Delete the job</source>
      <translation>Excluir o produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>One name on each line</source>
      <translation>Um nome em cada linha</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>One after the other</source>
      <translation>Uma depois da outra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Mixed, by the orders' shares</source>
      <translation>Misturadas, na proporção dos pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Variants run</source>
      <translation>Produção das variantes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>Each variant gets a column in the table, where you tick its tasks.</source>
      <translation>Cada variante ganha uma coluna na tabela, onde você marca as tarefas dela.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Name:</source>
      <translation>&amp;Nome:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Allowance:</source>
      <translation>&amp;Tolerância:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>On top of the times, for rests and delays</source>
      <translation>Somada aos tempos, para descansos e atrasos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>&amp;Variants:</source>
      <translation>&amp;Variantes:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/job_bar.py"></location>
      <source>They &amp;run:</source>
      <translation>São &amp;produzidas:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/view.py"></location>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>ALWABP Planner manual</source>
      <translation>Manual do ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>&amp;Back</source>
      <translation>&amp;Voltar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Search</source>
      <translation>Pesquisar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Search the manual</source>
      <translation>Pesquisar no manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Contents</source>
      <translation>Sumário</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/manual/window.py"></location>
      <source>Nothing found.</source>
      <translation>Nada encontrado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;File</source>
      <translation>&amp;Arquivo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Edit</source>
      <translation>&amp;Editar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;View</source>
      <translation>E&amp;xibir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Help</source>
      <translation>Aj&amp;uda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;New</source>
      <translation>&amp;Novo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>New from a Spreads&amp;heet…</source>
      <translation>Novo a partir de uma &amp;planilha…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Open…</source>
      <translation>&amp;Abrir…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Open &amp;Recent</source>
      <translation>Abrir recen&amp;te</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Open an Examp&amp;le</source>
      <translation>Abrir um e&amp;xemplo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Close Project</source>
      <translation>&amp;Fechar o projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Quit</source>
      <translation>Sai&amp;r</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Clear This List</source>
      <translation>&amp;Limpar esta lista</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Project &amp;Details…</source>
      <translation>Detalhes do &amp;projeto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Undo</source>
      <translation>&amp;Desfazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Undo: {step}</source>
      <translation>&amp;Desfazer: {step}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Redo</source>
      <translation>&amp;Refazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Redo: {step}</source>
      <translation>&amp;Refazer: {step}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Start</source>
      <translation>&amp;Início</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Recent projects and examples</source>
      <translation>Projetos recentes e exemplos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Switch &amp;Focus Between Side Bar and Page</source>
      <translation>Alternar o &amp;foco entre a barra lateral e a página</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Colours</source>
      <translation>&amp;Cores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;Text Size</source>
      <translation>&amp;Tamanho do texto</translation>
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
      <translation>Ajuda</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>The manual for this page</source>
      <translation>O manual desta página</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>Show the Error &amp;Log</source>
      <translation>Mostrar o &amp;registro de erros</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/menus.py"></location>
      <source>&amp;About ALWABP Planner</source>
      <translation>&amp;Sobre o ALWABP Planner</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>To&amp;day</source>
      <translation>&amp;Hoje</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Who is where, sick calls and the evening's counts</source>
      <translation>Quem está onde, faltas e as contagens do fim do dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Weeks</source>
      <translation>&amp;Semanas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Attendance, rotation and printed plans</source>
      <translation>Presença, rotação e planos impressos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Orders</source>
      <translation>&amp;Pedidos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>What is due, and when it will be done</source>
      <translation>O que há para entregar, e quando fica pronto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;People</source>
      <translation>P&amp;essoas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Paces, limits, holidays and development</source>
      <translation>Ritmos, limites, férias e desenvolvimento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Jobs</source>
      <translation>P&amp;rodutos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>The tasks, the workers and their times</source>
      <translation>As tarefas, os trabalhadores e seus tempos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>&amp;Balance</source>
      <translation>&amp;Balanceamento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/pages.py"></location>
      <source>Who does what, for the fastest line</source>
      <translation>Quem faz o quê, para a linha mais rápida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/session.py"></location>
      <source>The methods are compiled for this computer once. You can work in the meantime.</source>
      <translation>Os métodos são compilados uma única vez para este computador. Enquanto isso, você pode trabalhar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/session.py"></location>
      <source>First start: preparing "{method}"…</source>
      <translation>Primeiro uso: preparando "{method}"…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Start</source>
      <translation>Início</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Recent projects</source>
      <translation>Projetos recentes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Start with your own work</source>
      <translation>Comece com o seu próprio trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Or try a made-up example</source>
      <translation>Ou experimente um exemplo fictício</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Deliver the orders, give everyone work, and let people learn.</source>
      <translation>Entregue os pedidos, dê trabalho a todos e deixe as pessoas aprenderem.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>A sheet for each job, and perhaps one of people and one of orders.</source>
      <translation>Uma planilha por produto, e talvez uma de pessoas e uma de pedidos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Type in the tasks, the workers and their times.</source>
      <translation>Digite as tarefas, os trabalhadores e seus tempos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>New project</source>
      <translation>Novo projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Carry on with a saved project, or open a benchmark file.</source>
      <translation>Continue um projeto salvo ou abra um arquivo de benchmark.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/start.py"></location>
      <source>Open a project</source>
      <translation>Abrir um projeto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>Reload It</source>
      <translation>Recarregar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>Keep Mine</source>
      <translation>Manter o meu</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/shell/window.py"></location>
      <source>No recovery copy could be kept. {cause}</source>
      <translation>Não foi possível guardar uma cópia de recuperação. {cause}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Who is where</source>
      <translation>Quem está onde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>No week is published</source>
      <translation>Nenhuma semana publicada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Publish one, and its days appear here.</source>
      <translation>Publique uma, e os dias dela aparecem aqui.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Plan the week</source>
      <translation>Planejar a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away today</source>
      <translation>Ausente hoje</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away on this day</source>
      <translation>Ausente neste dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away for the rest of the week</source>
      <translation>Ausente no resto da semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Away on {period}</source>
      <translation>Ausente: {period}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Back</source>
      <translation>De volta</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Back for the rest of the week</source>
      <translation>De volta no resto da semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Put on "{job}"</source>
      <translation>Pôr em "{job}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>The day before</source>
      <translation>Dia anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Next day</source>
      <translation>Próximo dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Today</source>
      <translation>Hoje</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Today: {day}</source>
      <translation>Hoje: {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Click a name when someone is away, or back.</source>
      <translation>Clique em um nome quando alguém faltar ou voltar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/page.py"></location>
      <source>Something has changed since this was printed. Re-plan it on Weeks.</source>
      <translation>Algo mudou desde a impressão. Replaneje em Semanas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/side.py"></location>
      <source>The evening's counts</source>
      <translation>As contagens do dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/today/side.py"></location>
      <source>{order} · {made} of {quantity} made</source>
      <translation>{order} · produzido: {made} de {quantity}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/dragging.py"></location>
      <source>No order's date changes.</source>
      <translation>Nenhum pedido muda de data.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>People and days</source>
      <translation>Pessoas e dias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Present</source>
      <translation>Presente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Mark the New Tasks as Known</source>
      <translation>Marcar as tarefas novas como aprendidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Put on a Job</source>
      <translation>Pôr em um produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Let Planning Decide</source>
      <translation>Deixar o planejamento decidir</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Change known tasks</source>
      <translation>Alterar as tarefas aprendidas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Show the Stations</source>
      <translation>Mostrar as estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Lock the day</source>
      <translation>Bloquear o dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Locked</source>
      <translation>Bloqueado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Put on a job</source>
      <translation>Pôr em um produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>Planning decides</source>
      <translation>O planejamento decide</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/panel.py"></location>
      <source>"{job}" has no times for {names}. Add them to the job first.</source>
      <translation>"{job}" não tem tempos para {names}. Adicione-os primeiro ao produto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>On no job</source>
      <translation>Sem produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Put on this job by hand</source>
      <translation>Neste produto por escolha manual</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Cannot be planned</source>
      <translation>Sem plano possível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Outdated</source>
      <translation>Desatualizado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/board/roster.py"></location>
      <source>Cycle time {time}</source>
      <translation>Tempo de ciclo {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{job}: about {count} units more.</source>
      <translation>{job}: cerca de {count} unidades a mais.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{job}: about {count} units fewer.</source>
      <translation>{job}: cerca de {count} unidades a menos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Nobody is disturbed.</source>
      <translation>Ninguém é afetado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{count} person is disturbed</source>
      <translation>{count} pessoa é afetada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{count} people are disturbed</source>
      <translation>{count} pessoas são afetadas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Changes</source>
      <translation>Mudanças</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Who</source>
      <translation>Quem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Where</source>
      <translation>Onde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>What</source>
      <translation>O quê</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>{before} → {after} an hour</source>
      <translation>{before} → {after} por hora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Takes on: {tasks}</source>
      <translation>Assume: {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Gives up: {tasks}</source>
      <translation>Deixa: {tasks}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>The same tasks</source>
      <translation>As mesmas tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Plan these days anew, as after a new order</source>
      <translation>Planejar estes dias do zero, como após um novo pedido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Remedies</source>
      <translation>Soluções</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Accept</source>
      <translation>Aceitar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Accept and print the changes…</source>
      <translation>Aceitar e imprimir as mudanças…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Nothing changes until you accept. Other days stay as they are.</source>
      <translation>Nada muda até você aceitar. Os outros dias ficam como estão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/changes.py"></location>
      <source>Looking for remedies…</source>
      <translation>Buscando soluções…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>The week before is still a draft. Publish it, and it counts as history.</source>
      <translation>A semana anterior ainda é um rascunho. Publique-a para que conte como histórico.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>{period} breaks a rule. {reason}</source>
      <translation>{period} viola uma regra. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>{period} is outdated. {reason}</source>
      <translation>{period}: plano desatualizado. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Planning leaves a locked day alone. Right-click it to unlock it.</source>
      <translation>O planejamento não mexe em um dia bloqueado. Clique nele com o botão direito para desbloquear.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Edit the job</source>
      <translation>Editar o produto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>All {count} notes…</source>
      <translation>Ver as {count} observações…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Read it all…</source>
      <translation>Ler tudo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/notes.py"></location>
      <source>Notes on the week</source>
      <translation>Observações sobre a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Click the days on which someone is away, then plan the week.</source>
      <translation>Clique nos dias em que alguém falta e planeje a semana.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Published, but something has changed. Re-plan it.</source>
      <translation>Publicada, mas algo mudou. Replaneje.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Outdated draft. Plan it again.</source>
      <translation>Rascunho desatualizado. Planeje de novo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>An order is in danger. Plan the days to come anew.</source>
      <translation>Um pedido corre risco. Planeje os próximos dias do zero.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Published.</source>
      <translation>Publicada.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>This draft breaks a rule or a limit.</source>
      <translation>Este rascunho viola uma regra ou um limite.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Draft. Not every day could be planned.</source>
      <translation>Rascunho. Nem todos os dias puderam ser planejados.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Draft, ready to publish and print.</source>
      <translation>Rascunho, pronto para publicar e imprimir.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Not planned yet</source>
      <translation>Ainda sem plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Planning… Stop keeps the best plan so far.</source>
      <translation>Planejando… Parar mantém o melhor plano até agora.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Progress</source>
      <translation>Progresso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>End the search and keep its best plan (Shift+F5)</source>
      <translation>Encerrar a busca e manter o melhor plano (Shift+F5)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Preparing (first start only)…</source>
      <translation>Preparando (só na primeira vez)…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/summary.py"></location>
      <source>Deciding who works on which job…</source>
      <translation>Decidindo quem trabalha em qual produto…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Print or Export the &amp;Week…</source>
      <translation>I&amp;mprimir ou exportar a semana…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Publish</source>
      <translation>Publicar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Re-plan with the Fewest Changes…</source>
      <translation>Replanejar com o mínimo de mudanças…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Reopen as a Draft</source>
      <translation>Reabrir como rascunho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete the Week</source>
      <translation>Excluir a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>This draft is outdated or breaks a rule. Publish it as it is?</source>
      <translation>Este rascunho está desatualizado ou viola uma regra. Publicar assim mesmo?</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Publish the week</source>
      <translation>Publicar a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Re-plan</source>
      <translation>Replanejar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Reopen the week</source>
      <translation>Reabrir a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete this published week? It will no longer count as history.</source>
      <translation>Excluir esta semana publicada? Ela deixará de contar como histórico.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_actions.py"></location>
      <source>Delete the week</source>
      <translation>Excluir a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>The week before</source>
      <translation>Semana anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Next week</source>
      <translation>Próxima semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Week</source>
      <translation>Semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>View</source>
      <translation>Exibição</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Settings…</source>
      <translation>Configurações…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>More</source>
      <translation>Mais</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/frame/week_bar.py"></location>
      <source>Re-plan…</source>
      <translation>Replanejar…</translation>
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
      <translation>Rascunho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Plan who does what, week by week</source>
      <translation>Planeje quem faz o quê, semana a semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Enter a job's tasks, workers and times first.</source>
      <translation>Informe primeiro as tarefas, os trabalhadores e os tempos de um produto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Who practises what</source>
      <translation>Quem pratica o quê</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>How it was planned</source>
      <translation>Como foi planejada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Choose "Board" above to see everyone again.</source>
      <translation>Escolha "Quadro" acima para ver todos de novo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>For a whole week away, click the name and press Space.</source>
      <translation>Para ausência na semana toda, clique no nome e tecle Espaço.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>The number is the station, and {mark} is new to the person. Point at a day to tick Away. Double-click it to adjust it.</source>
      <translation>O número é a estação, e {mark} indica tarefa nova para a pessoa. Aponte para um dia para marcar Ausente. Clique duas vezes para ajustá-lo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/page.py"></location>
      <source>Drag a name or a day to put someone on another job.</source>
      <translation>Arraste um nome ou um dia para pôr alguém em outro produto.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/runner.py"></location>
      <source>Stopped before there was a plan.</source>
      <translation>Interrompido antes de haver um plano.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Whole day</source>
      <translation>Dia inteiro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Part of the day</source>
      <translation>Parte do dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>A longer day counts for more in the slowdown and the output</source>
      <translation>Um dia mais longo pesa mais na perda de ritmo e na produção</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Hours</source>
      <translation>Horas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>People change stations once a day, or once each half day.</source>
      <translation>As pessoas mudam de estação uma vez por dia, ou a cada meio dia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Add a day</source>
      <translation>Adicionar um dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Split into half days</source>
      <translation>Dividir em meios dias</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/days.py"></location>
      <source>Working day and breaks…</source>
      <translation>Jornada e pausas…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Start from the stations as last week left them</source>
      <translation>Partir das estações como ficaram na semana passada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>By the coaches</source>
      <translation>Pelos orientadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>No limit</source>
      <translation>Sem limite</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Prefer what has not been practised lately</source>
      <translation>Preferir o que não foi praticado recentemente</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Allowed slowdown</source>
      <translation>Perda de ritmo aceita</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>How much longer a unit may take than on the fastest line. It buys variety.</source>
      <translation>Quanto uma unidade pode demorar a mais do que na linha mais rápida. Em troca, há mais variedade.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>How much the stations may change</source>
      <translation>Quanto as estações podem mudar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Tasks that may move before a day</source>
      <translation>Tarefas que podem mudar antes de um dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>A task moves with its tools and parts. The tasks of someone who is away have to move, and come on top.</source>
      <translation>Uma tarefa muda de lugar com suas ferramentas e peças. As tarefas de quem está ausente têm de mudar, e contam à parte.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Four for each coach present, or a third of the people without coaches</source>
      <translation>Quatro por orientador presente, ou um terço das pessoas se não houver orientadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>People with a new task in a day</source>
      <translation>Pessoas com tarefa nova em um dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>New tasks for one person in a day</source>
      <translation>Tarefas novas por pessoa em um dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Unless they have their own limit</source>
      <translation>A menos que tenha seu próprio limite</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Days of practice until a task is known</source>
      <translation>Dias de prática até aprender uma tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Settings of the week</source>
      <translation>Configurações da semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Planning</source>
      <translation>Planejamento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Stations and rules</source>
      <translation>Estações e regras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Next week starts with the same settings.</source>
      <translation>A próxima semana começa com as mesmas configurações.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/dialog.py"></location>
      <source>Change settings</source>
      <translation>Alterar as configurações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Keeps a single day from taking all of the week's allowed slowdown</source>
      <translation>Impede que um só dia consuma toda a perda de ritmo aceita da semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Slowdown of any one day</source>
      <translation>Perda de ritmo em um só dia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Planning ends sooner when it finds no more</source>
      <translation>O planejamento termina antes quando não encontra mais nada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>Another seed gives another plan</source>
      <translation>Outra semente dá outro plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/method.py"></location>
      <source>The default suits every week</source>
      <translation>O padrão serve para qualquer semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Keep each task at the station given here</source>
      <translation>Manter cada tarefa na estação indicada aqui</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Copy a layout…</source>
      <translation>Copiar um arranjo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/settings/stations.py"></location>
      <source>Any</source>
      <translation>Qualquer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Cannot do it</source>
      <translation>Não pode fazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>{count} day this week</source>
      <translation>{count} dia nesta semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>{count} days this week</source>
      <translation>{count} dias nesta semana</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Not known yet</source>
      <translation>Ainda não aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Last practised on {day}</source>
      <translation>Última prática em {day}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Not practised in any earlier week</source>
      <translation>Não praticada em nenhuma semana anterior</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Marked as known</source>
      <translation>Marcada como aprendida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Training goal</source>
      <translation>Meta de treinamento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>2: days this week.   {mark}: new to the person.   ·: practised earlier.   ✕: cannot.</source>
      <translation>2: dias nesta semana.   {mark}: nova para a pessoa.   ·: já praticada.   ✕: não pode.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Mark or unmark the selected cells. A known task never counts as new. (K)</source>
      <translation>Marcar ou desmarcar as células selecionadas. Uma tarefa aprendida nunca conta como nova. (K)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Mark or unmark the selected cells. Goals count for more in planning. (Space)</source>
      <translation>Marcar ou desmarcar as células selecionadas. As metas pesam mais no planejamento. (Espaço)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Training Goal</source>
      <translation>Meta de treinamento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Knows It</source>
      <translation>Já sabe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Goals this week: {met} of {count}</source>
      <translation>Metas nesta semana: {met} de {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/practice.py"></location>
      <source>Change training goals</source>
      <translation>Alterar as metas de treinamento</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The last search</source>
      <translation>A última busca</translation>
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
      <translation>Variedade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Ended after</source>
      <translation>Terminou após</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Supplied by</source>
      <translation>Origem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>Pairs of person and task</source>
      <translation>Pares de pessoa e tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The plans were changed after the search.</source>
      <translation>Os planos foram alterados depois da busca.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>{count} plan in the pool</source>
      <translation>{count} plano no conjunto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>{count} plans in the pool</source>
      <translation>{count} planos no conjunto</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/search.py"></location>
      <source>The line has changed since.</source>
      <translation>A linha mudou desde então.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Change this published day by hand</source>
      <translation>Alterar à mão este dia publicado</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Allow changes</source>
      <translation>Permitir alterações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Planning leaves a locked day alone. Adjusting one locks it.</source>
      <translation>O planejamento não mexe em um dia bloqueado. Ajustar um dia o bloqueia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Plan the week to see its stations.</source>
      <translation>Planeje a semana para ver as estações.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>The job does not run on this day.</source>
      <translation>O produto não é produzido neste dia.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>Fastest line found: {time}</source>
      <translation>Linha mais rápida encontrada: {time}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>{count} task moves</source>
      <translation>{count} tarefa muda de lugar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/views/stations.py"></location>
      <source>{count} tasks move</source>
      <translation>{count} tarefas mudam de lugar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Same stations</source>
      <translation>Mesmas estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Few changes</source>
      <translation>Poucas mudanças</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Most variety</source>
      <translation>Máxima variedade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>Units: {amount}</source>
      <translation>Unidades: {amount}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{variety} pairs of person and task, of at most {bound}</source>
      <translation>{variety} pares de pessoa e tarefa, de no máximo {bound}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{variety} pairs of person and task, worth {share} of the most training possible</source>
      <translation>{variety} pares de pessoa e tarefa, que valem {share} do máximo de treinamento possível</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/weeks/words.py"></location>
      <source>{task}: station {source} → {target}</source>
      <translation>{task}: estação {source} → {target}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{job}, {day}: {count} units, where the forecast was {units}.</source>
      <translation>{job}, {day}: {count} unidades, quando a previsão era {units}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{count} day is far from the forecast.</source>
      <translation>{count} dia está longe da previsão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>{count} days are far from the forecast.</source>
      <translation>{count} dias estão longe da previsão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>One odd day will hardly change the forecast.</source>
      <translation>Um dia atípico quase não muda a previsão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Go Back</source>
      <translation>Voltar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Counted output</source>
      <translation>Produção contada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Promised</source>
      <translation>Prometido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Good units</source>
      <translation>Unidades boas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>"{text}" is not a count. Type a whole number of good units.</source>
      <translation>"{text}" não é uma contagem. Digite um número inteiro de unidades boas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Count the output</source>
      <translation>Contar a produção</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Type a day's good units, or import a sheet of them. They correct the forecast.</source>
      <translation>Digite as unidades boas de um dia ou importe uma planilha com elas. Elas corrigem a previsão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>Promised against made</source>
      <translation>Prometido e produzido</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>● made   ▬ promised, with its range. The low end was met on {met} of {days} days.</source>
      <translation>● produzido   ▬ prometido, com sua faixa. O mínimo foi atingido em {met} de {days} dias.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/counts.py"></location>
      <source>No day has been counted yet.</source>
      <translation>Nenhum dia foi contado ainda.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/dialogs.py"></location>
      <source>"{name}" already exists.</source>
      <translation>"{name}" já existe.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The times point to {seen} for "{name}", not the {typed} that was typed.</source>
      <translation>Os tempos indicam {seen} para "{name}", e não o valor digitado, {typed}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>Pace: {pace} of the standard output.</source>
      <translation>Ritmo: {pace} da produção padrão.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>No pace is known yet, so 100% is assumed.</source>
      <translation>Ainda não se conhece o ritmo, então supõe-se 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>Pace: about {pace}, from the tasks at which they were timed or rated.</source>
      <translation>Ritmo: cerca de {pace}, pelas tarefas em que houve cronometragem ou avaliação.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>{time} at a pace of 100%.</source>
      <translation>{time} a um ritmo de 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The time that the task takes at a pace of 100%.</source>
      <translation>O tempo que a tarefa leva a um ritmo de 100%.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>About {time}: from the measured times, allowing for each person's pace.</source>
      <translation>Cerca de {time}: a partir dos tempos medidos, considerando o ritmo de cada pessoa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{worker}" cannot do "{task}".</source>
      <translation>"{worker}" não pode fazer "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{task}" needs a standard time, or one measured time.</source>
      <translation>"{task}" precisa de um tempo padrão ou de um tempo medido.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>"{worker}" takes {time} {unit} for "{task}".</source>
      <translation>"{worker}" leva {time} {unit} em "{task}".</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>An estimate, from the standard time and a pace of {pace}. Type over it.</source>
      <translation>Uma estimativa, a partir do tempo padrão e de um ritmo de {pace}. Digite por cima.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The measured times of this job have corrected it.</source>
      <translation>Os tempos medidos deste produto corrigiram o valor.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/estimate_texts.py"></location>
      <source>The median of the recent stopwatch readings, last on {day}.</source>
      <translation>A mediana das leituras recentes do cronômetro; a última é de {day}.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/forms.py"></location>
      <source>{typed} does not fit here, so it is now {nearest}.</source>
      <translation>{typed} não cabe aqui, então agora é {nearest}.</translation>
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
      <translation>sim</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/parameter_form.py"></location>
      <source>no</source>
      <translation>não</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures</source>
      <translation>Imagens</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures help people who cannot read to find their station and tasks on paper. Drop a picture on a name, paste one, or choose a file.</source>
      <translation>As imagens ajudam quem não lê a achar sua estação e suas tarefas no papel. Solte uma imagem sobre um nome, cole uma ou escolha um arquivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Workers</source>
      <translation>Tra&amp;balhadores</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Stations</source>
      <translation>&amp;Estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>&amp;Remove</source>
      <translation>&amp;Remover</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Change pictures</source>
      <translation>Alterar imagens</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>From a &amp;file…</source>
      <translation>De um &amp;arquivo…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Pictures ({patterns})</source>
      <translation>Imagens ({patterns})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Choose a picture</source>
      <translation>Escolha uma imagem</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Symbol</source>
      <translation>Símbolo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Give &amp;everyone a symbol</source>
      <translation>Dar um &amp;símbolo a todos</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Colour</source>
      <translation>Cor</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/dialog.py"></location>
      <source>Give &amp;every station a sign</source>
      <translation>Dar um &amp;sinal a cada estação</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>That is not a picture. Copy a picture or its file first.</source>
      <translation>Isso não é uma imagem. Copie antes uma imagem ou o seu arquivo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>It is not a JPEG, PNG, BMP, GIF, WebP or TIFF picture.</source>
      <translation>Não é uma imagem JPEG, PNG, BMP, GIF, WebP ou TIFF.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>The picture is damaged or incomplete.</source>
      <translation>A imagem está danificada ou incompleta.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/pictures/intake.py"></location>
      <source>The picture has {width} x {height} pixels; the limit is {limit} megapixels.</source>
      <translation>A imagem tem {width} x {height} pixels; o limite é de {limit} megapixels.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/chart.py"></location>
      <source>Stations and their tasks</source>
      <translation>Estações e suas tarefas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/chart.py"></location>
      <source>The move is cancelled.</source>
      <translation>O movimento foi cancelado.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Take "{worker}" out of the team</source>
      <translation>Tirar "{worker}" da equipe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Choose a station; those with a tick are allowed. Esc cancels.</source>
      <translation>Escolha uma estação; as marcadas são permitidas. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>To swap instead of joining, hold Shift or press Down.</source>
      <translation>Para trocar em vez de juntar, segure Shift ou pressione a seta para baixo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>This breaks a rule: {reason}</source>
      <translation>Isso viola uma regra: {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>{change}: cycle time {after} (now {before})</source>
      <translation>{change}: tempo de ciclo {after} (agora {before})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Swap "{first}" and "{second}"</source>
      <translation>Trocar "{first}" e "{second}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/gesture.py"></location>
      <source>Move "{name}" to station {station}</source>
      <translation>Mover "{name}" para a estação {station}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>{mean} (up to {most})</source>
      <translation>{mean} (até {most})</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>Empty</source>
      <translation>Vazia</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/painting.py"></location>
      <source>{time} each</source>
      <translation>{time} cada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Cycle time {time} before the line changed</source>
      <translation>Tempo de ciclo {time} antes de a linha mudar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Mean cycle time {time}, mixed: {mix}</source>
      <translation>Tempo de ciclo médio {time}, na mistura: {mix}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Cycle time {time} for {mix}</source>
      <translation>Tempo de ciclo {time} para {mix}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{share} of units</source>
      <translation>{share} das unidades</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>once per {count}</source>
      <translation>1 vez a cada {count}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Station {station}, {worker}: together a unit every {load}, {idle} to spare</source>
      <translation>Estação {station}, {worker}: juntos, uma unidade a cada {load}, com {idle} de folga</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>Station {station}, {worker}: {load} of work, {idle} idle</source>
      <translation>Estação {station}, {worker}: {load} de trabalho, {idle} de ociosidade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{worker} takes {load} for a unit</source>
      <translation>{worker} leva {load} por unidade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>cannot do it</source>
      <translation>não pode fazer</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/scene.py"></location>
      <source>{time}, {how_often}: {mean} a unit on average</source>
      <translation>{time}, {how_often}: em média, {mean} por unidade</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Keep the assignments, take today's tasks, workers and times, and check them again</source>
      <translation>Manter as atribuições, usar as tarefas, os trabalhadores e os tempos atuais e verificar de novo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Update the plan</source>
      <translation>Atualizar o plano</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Show all stations</source>
      <translation>Mostrar todas as estações</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Outdated. {reason}</source>
      <translation>Desatualizado. {reason}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>{count} broken rule:</source>
      <translation>{count} regra violada:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>{count} broken rules:</source>
      <translation>{count} regras violadas:</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag, or choose with the arrow keys and press Space to pick up and to drop. Right-click to set a rule.</source>
      <translation>Arraste, ou escolha com as setas e tecle Espaço para pegar e soltar. Clique com o botão direito para definir uma regra.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag a task to another station, or a person onto a station to join it.</source>
      <translation>Arraste uma tarefa para outra estação, ou uma pessoa até uma estação para que se junte a ela.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Drag a task to another station, or one worker onto another to swap them.</source>
      <translation>Arraste uma tarefa para outra estação, ou um trabalhador sobre outro para trocá-los.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/plan_view/view.py"></location>
      <source>Leave the Team</source>
      <translation>Sair da equipe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Remove Rule</source>
      <translation>Remover regra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Rules</source>
      <translation>Regras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>&amp;Add</source>
      <translation>&amp;Adicionar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>C&amp;hange…</source>
      <translation>A&amp;lterar…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Every plan keeps to these rules.</source>
      <translation>Todos os planos respeitam estas regras.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>There are no rules yet. Choose Add to set one.</source>
      <translation>Ainda não há regras. Clique em Adicionar para definir uma.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Enter tasks and workers first, then set rules for them.</source>
      <translation>Primeiro informe as tarefas e os trabalhadores; depois defina as regras.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Change rule</source>
      <translation>Alterar regra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Add rule</source>
      <translation>Adicionar regra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/rule_dialogs.py"></location>
      <source>Remove rule</source>
      <translation>Remover regra</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Other work comes &amp;between: stop after each task</source>
      <translation>Há &amp;outro trabalho no meio: parar após cada tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>No task chosen</source>
      <translation>Nenhuma tarefa escolhida</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tick the tasks that this person does in a cycle.</source>
      <translation>Marque as tarefas que esta pessoa faz em um ciclo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tap Space as this task ends.</source>
      <translation>Tecle Espaço quando esta tarefa terminar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Tap Space as this task begins.</source>
      <translation>Tecle Espaço quando esta tarefa começar.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Task Done (Space)</source>
      <translation>Tarefa feita (Espaço)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/clock.py"></location>
      <source>Start (Space)</source>
      <translation>Iniciar (Espaço)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Stopwatch</source>
      <translation>Cronômetro</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Strike Out</source>
      <translation>Riscar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Forget the Accepted Readings</source>
      <translation>&amp;Esquecer as leituras aceitas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Take readings</source>
      <translation>Fazer leituras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Accept readings</source>
      <translation>Aceitar leituras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Discard the New Readings</source>
      <translation>&amp;Descartar as novas leituras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>The readings wait here until you accept or discard them.</source>
      <translation>As leituras ficam aqui até você aceitá-las ou descartá-las.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Person</source>
      <translation>&amp;Pessoa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Readings from paper can be typed in.</source>
      <translation>Leituras anotadas em papel podem ser digitadas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{task} (cannot)</source>
      <translation>{task} (não pode)</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Tasks to time</source>
      <translation>Tarefas a cronometrar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{name}: {count} to time</source>
      <translation>{name}: {count} a cronometrar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept {count} Reading</source>
      <translation>&amp;Aceitar {count} leitura</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept {count} Readings</source>
      <translation>&amp;Aceitar {count} leituras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>&amp;Accept</source>
      <translation>&amp;Aceitar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{worker}, {task}: {time}, where about {usual} was expected</source>
      <translation>{worker}, {task}: {time}, quando se esperava cerca de {usual}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{count} reading looks odd.</source>
      <translation>{count} leitura parece estranha.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>{count} readings look odd.</source>
      <translation>{count} leituras parecem estranhas.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Leave Out</source>
      <translation>Deixar de fora</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Accept All</source>
      <translation>Aceitar todas</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Discard readings</source>
      <translation>Descartar leituras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>Forget readings</source>
      <translation>Esquecer leituras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>An error in these would change the output most. Time them, then plan again.</source>
      <translation>Um erro nestes é o que mais mudaria a produção. Cronometre-os e planeje de novo.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/dialog.py"></location>
      <source>What to Time Next…</source>
      <translation>O que cronometrar agora…</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>Readings</source>
      <translation>Leituras</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>In use</source>
      <translation>Em uso</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>New time</source>
      <translation>Novo tempo</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>The median of the recent readings</source>
      <translation>A mediana das leituras recentes</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/stopwatch/laps_table.py"></location>
      <source>{time}, struck out</source>
      <translation>{time}, riscada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/task_checklist.py"></location>
      <source>Type a few letters, then Enter</source>
      <translation>Digite algumas letras e Enter</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/task_checklist.py"></location>
      <source>Find a task</source>
      <translation>Localizar uma tarefa</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>The working day</source>
      <translation>A jornada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Work begins</source>
      <translation>Início do trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Work ends</source>
      <translation>Fim do trabalho</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Break {number}</source>
      <translation>Pausa {number}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Allowance for "{job}"</source>
      <translation>Tolerância de "{job}"</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A new task takes longer by</source>
      <translation>Tempo extra em tarefa nova</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>On a person's first day at it.</source>
      <translation>No primeiro dia da pessoa nela.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Days until that has faded</source>
      <translation>Dias até isso passar</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Days of practice at that task.</source>
      <translation>Dias de prática nessa tarefa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Added to times, for rests and delays.</source>
      <translation>Somada aos tempos, para descansos e atrasos.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A day's output and all dates follow from these hours. Please check them.</source>
      <translation>A produção de um dia e todas as datas dependem deste horário. Confira-o.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>What the forecast assumes</source>
      <translation>O que a previsão supõe</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>A measured time counts as it is, however new the task.</source>
      <translation>Um tempo medido vale como está, por mais nova que seja a tarefa.</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>Change the working day</source>
      <translation>Alterar a jornada</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>{name} begins</source>
      <translation>Início de {name}</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>from</source>
      <translation>desde</translation>
    </message>
    <message>
      <location filename="../../alwabp_gui/widgets/working_day.py"></location>
      <source>That is {hours} h {minutes} min of work.</source>
      <translation>São {hours} h {minutes} min de trabalho.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The cap on new tasks must be a whole number, 0 or more.</source>
      <translation>O limite de tarefas novas deve ser um número inteiro, 0 ou mais.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There must be 1 to {limit} jobs.</source>
      <translation>Deve haver de 1 a {limit} produtos.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There must be 1 to {limit} periods.</source>
      <translation>Deve haver de 1 a {limit} períodos.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>There can be at most {limit} orders.</source>
      <translation>Pode haver no máximo {limit} pedidos.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Two jobs are named "{name}".</source>
      <translation>Dois produtos se chamam "{name}".</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The request names a worker or a job that does not exist.</source>
      <translation>A solicitação cita um trabalhador ou um produto que não existe.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Period "{period}" must last more than 0 and at most {limit} hours.</source>
      <translation>O período "{period}" deve durar mais de 0 e no máximo {limit} horas.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>In period "{period}", a part must be more than 0 and at most 1.</source>
      <translation>No período "{period}", uma fração deve ser maior que 0 e no máximo 1.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>In period "{period}", a person or a line is tied or locked twice.</source>
      <translation>No período "{period}", uma pessoa ou linha está vinculada ou bloqueada duas vezes.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Order {number} names a job that does not exist.</source>
      <translation>O pedido {number} cita um produto que não existe.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The quantity of order {number} must be a whole number from 1 to {limit}.</source>
      <translation>A quantidade do pedido {number} deve ser um número inteiro de 1 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The periods and the priority of order {number} must be whole numbers.</source>
      <translation>Os períodos e a prioridade do pedido {number} devem ser números inteiros.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Order {number} is due before it can start.</source>
      <translation>O prazo do pedido {number} vence antes de ele poder começar.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" has a worker who is not in the request.</source>
      <translation>O produto "{job}" tem um trabalhador que não está na solicitação.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>The safe share, time unit or slowdown of job "{job}" is out of range.</source>
      <translation>A fração segura, a unidade de tempo ou a perda de ritmo do produto "{job}" está fora dos limites.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" must say for each worker and task whether it is known.</source>
      <translation>O produto "{job}" deve dizer, para cada trabalhador e tarefa, se ela já foi aprendida.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/request.py"></location>
      <source>Job "{job}" needs a learning value from 0 to 1 for each worker.</source>
      <translation>O produto "{job}" precisa de um valor de aprendizado de 0 a 1 para cada trabalhador.</translation>
    </message>
    <message>
      <location filename="../../solver/allocation/results.py"></location>
      <source>Teaching "{task}" to "{worker}" would add about {units} units.</source>
      <translation>Ensinar "{task}" a "{worker}" acrescentaria cerca de {units} unidades.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Passes</source>
      <translation>Passagens</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>The most passes along the line, or 0 for no limit. With a limit the search uses one thread, so that a seed repeats exactly.</source>
      <translation>O máximo de passagens pela linha, ou 0 para não limitar. Com limite, a busca usa uma só thread, para que a semente se repita exatamente.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Nobody can do task {tasks} within a cycle time of {target}.</source>
      <translation>Ninguém consegue fazer {tasks} em um tempo de ciclo de {target}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/__init__.py"></location>
      <source>Gives a plan at once, improves it on every core and stops by itself when it has proved that no faster line exists. Use this unless you are comparing methods.</source>
      <translation>Dá um plano na hora, melhora-o em todos os núcleos e termina sozinho ao comprovar que não existe linha mais rápida. Use este, a menos que esteja comparando métodos.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>No plan reaches a cycle time of {target}, even with all {count} workers.</source>
      <translation>Nenhum plano atinge um tempo de ciclo de {target}, nem com todos os {count} trabalhadores.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>No order of the workers along the line fits all of this.</source>
      <translation>Nenhuma ordem dos trabalhadores na linha atende a tudo isso.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>Only {workers} can do "{task}".</source>
      <translation>Quem pode fazer "{task}": só {workers}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>"{before}" comes before "{after}".</source>
      <translation>"{before}" vem antes de "{after}".</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/auto/diagnosis.py"></location>
      <source>Also involved: {tasks}.</source>
      <translation>Também envolve: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>How many times to search the line. With 0, until the time limit or Stop.</source>
      <translation>Quantas vezes percorrer a linha. Com 0, até o limite de tempo ou até Parar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Beam width</source>
      <translation>Largura do feixe</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>The most partial lines to keep at each station.</source>
      <translation>O máximo de linhas parciais a manter em cada estação.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Extensions</source>
      <translation>Extensões</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>How many times to fill a station for each partial line and worker.</source>
      <translation>Quantas vezes preencher uma estação para cada linha parcial e trabalhador.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Iterated beam search</source>
      <translation>Busca em feixe iterada</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/beam.py"></location>
      <source>Grows many partial lines side by side, keeps the most promising, then aims faster. The strongest of the published methods on long lines.</source>
      <translation>Constrói muitas linhas parciais lado a lado, mantém as mais promissoras e então tenta um ciclo menor. O mais forte dos métodos publicados em linhas longas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many plans to sort into clusters. With 0, until the time limit or Stop.</source>
      <translation>Quantos planos distribuir em grupos. Com 0, até o limite de tempo ou até Parar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Clusters</source>
      <translation>Grupos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many groups of similar plans to keep.</source>
      <translation>Quantos grupos de planos parecidos manter.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Volume</source>
      <translation>Volume</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many plans must fall into a cluster before its centre is searched.</source>
      <translation>Quantos planos devem cair em um grupo antes de se buscar no seu centro.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Failures</source>
      <translation>Falhas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>How many fruitless searches of a centre come before it is shaken up.</source>
      <translation>Quantas buscas sem sucesso em um centro antes de perturbá-lo.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Clustering search</source>
      <translation>Busca por agrupamentos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/clustering.py"></location>
      <source>Wanders among plans, groups the similar ones, and digs deeper where they crowd together. Takes a few seconds, and does best from a good start.</source>
      <translation>Percorre planos, agrupa os parecidos e se aprofunda onde eles se concentram. Leva alguns segundos e rende mais com um bom ponto de partida.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, fastest times (MaxPW-)</source>
      <translation>MaxPW-: mais trabalho depois, menores tempos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, slowest times (MaxPW+)</source>
      <translation>MaxPW+: mais trabalho depois, maiores tempos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most work behind it, mean times (MaxPW)</source>
      <translation>MaxPW: mais trabalho depois, tempos médios</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most followers (MaxF)</source>
      <translation>MaxF: mais sucessoras</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most direct followers (MaxIF)</source>
      <translation>MaxIF: mais sucessoras imediatas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, fastest times (MaxTime-)</source>
      <translation>MaxTime-: mais longa, menores tempos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, slowest times (MaxTime+)</source>
      <translation>MaxTime+: mais longa, maiores tempos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Longest, mean times (MaxTime)</source>
      <translation>MaxTime: mais longa, tempos médios</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, fastest times (MinTime-)</source>
      <translation>MinTime-: mais curta, menores tempos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, slowest times (MinTime+)</source>
      <translation>MinTime+: mais curta, maiores tempos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Shortest, mean times (MinTime)</source>
      <translation>MinTime: mais curta, tempos médios</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Least time lost to the fastest worker (MinD)</source>
      <translation>MinD: menor diferença para o mais rápido</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Least ratio to the fastest worker (MinR)</source>
      <translation>MinR: menor razão para o mais rápido</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most followers for its time (MaxFTime)</source>
      <translation>MaxFTime: mais sucessoras por tempo</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Most direct followers for its time (MaxIFTime)</source>
      <translation>MaxIFTime: mais sucessoras imediatas por tempo</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/constructive/recipe.py"></location>
      <source>Fewest faster workers (MinRank)</source>
      <translation>MinRank: menos trabalhadores mais rápidos</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Generations</source>
      <translation>Gerações</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>The most to breed. With 0 the search runs until the time limit or Stop.</source>
      <translation>O máximo a gerar. Com 0, a busca segue até o limite de tempo ou até Parar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Patience</source>
      <translation>Paciência</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>End after this many generations without a faster line; after a quarter as many with under 50 tasks. 0 never ends early.</source>
      <translation>Termina após este número de gerações sem uma linha mais rápida; com menos de 50 tarefas, após um quarto disso. Com 0, nunca termina antes.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Population</source>
      <translation>População</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>How many plans a generation has.</source>
      <translation>Quantos planos tem uma geração.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Crossover</source>
      <translation>Cruzamento</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>The chance that a child takes a priority from its better parent.</source>
      <translation>A chance de um filho herdar uma prioridade do melhor dos pais.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Genetic algorithm (HGA)</source>
      <translation>Algoritmo genético (HGA)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/genetic.py"></location>
      <source>Breeds a population of plans, passing on which worker should prefer which task. Takes some seconds, uses every core, and does well on long lines.</source>
      <translation>Evolui uma população de planos, transmitindo qual trabalhador deve preferir qual tarefa. Leva alguns segundos, usa todos os núcleos e vai bem em linhas longas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>How many plans to build. With 0 the search runs until the time limit or Stop.</source>
      <translation>Quantos planos construir. Com 0, a busca segue até o limite de tempo ou até Parar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Candidate list</source>
      <translation>Lista de candidatas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Each task is drawn from this many of the best, as a share of all tasks.</source>
      <translation>Cada tarefa é sorteada entre as melhores; esta é a fração delas no total de tarefas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Randomised construction (GRASP)</source>
      <translation>Construção aleatorizada (GRASP)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/grasp.py"></location>
      <source>Builds thousands of plans with a dose of chance, tidies each and keeps the best. Uses every core and meets very varied plans.</source>
      <translation>Constrói milhares de planos com uma dose de acaso, refina cada um e mantém o melhor. Usa todos os núcleos e encontra planos muito variados.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>The times have too many digits for CBC to prove this plan the best.</source>
      <translation>Os tempos têm dígitos demais para o CBC comprovar que este plano é ótimo.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>Exact model (CBC)</source>
      <translation>Modelo exato (CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/mip.py"></location>
      <source>Hands the line to a general mathematical solver. Can prove the best plan of a small line, but is slow, and gains little on a large one.</source>
      <translation>Entrega a linha a um resolvedor matemático geral. Pode comprovar o plano ótimo de uma linha pequena, mas é lento e ganha pouco em uma grande.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>A reserve is not one of the line's workers.</source>
      <translation>Um reserva não é um dos trabalhadores da linha.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>{limit} workers do not reach the target, and a line cannot have more.</source>
      <translation>{limit} trabalhadores não atingem a meta, e uma linha não pode ter mais.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The most efficient crew size is defined for identical workers only.</source>
      <translation>O tamanho de equipe mais eficiente só é definido para trabalhadores idênticos.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The most efficient crew size is defined for one person at each station.</source>
      <translation>O tamanho de equipe mais eficiente só é definido para uma pessoa em cada estação.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The fewest stations must be from 1 to {most}.</source>
      <translation>O mínimo de estações deve ser de 1 a {most}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/questions.py"></location>
      <source>The target cycle time must be a number, 0 or more.</source>
      <translation>A meta de tempo de ciclo deve ser um número, 0 ou mais.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Task rule</source>
      <translation>Regra de tarefas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Which task a station takes next, of those that are ready and fit.</source>
      <translation>Qual tarefa a estação recebe a seguir, entre as que estão liberadas e cabem.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Worker rule</source>
      <translation>Regra de trabalhadores</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Which worker gets the station, once each has been tried at it.</source>
      <translation>Qual trabalhador fica com a estação, depois de todos serem testados nela.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Leaves the least work (MinRLB)</source>
      <translation>MinRLB: deixa menos trabalho</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Takes the most tasks (MaxTasks)</source>
      <translation>MaxTasks: assume mais tarefas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Leaves the most even work (MinBWA)</source>
      <translation>MinBWA: deixa o trabalho mais uniforme</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Direction</source>
      <translation>Sentido</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>The end of the line at which building starts.</source>
      <translation>A ponta da linha em que a construção começa.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>From the first station</source>
      <translation>Da primeira estação</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>From the last station</source>
      <translation>Da última estação</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Priority rule</source>
      <translation>Regra de prioridade</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Fills the stations one after another by a single rule of thumb. Instant, but rarely the fastest line.</source>
      <translation>Preenche as estações uma após a outra com uma só regra prática. Instantâneo, mas raramente dá a linha mais rápida.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Best priority rule</source>
      <translation>Melhor regra de prioridade</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/rule.py"></location>
      <source>Tries all 96 rules of thumb and keeps the best plan. Very quick, and usually within a tenth or so of the fastest line.</source>
      <translation>Testa as 96 regras práticas e mantém o melhor plano. Muito rápido, e em geral fica a cerca de um décimo da linha mais rápida.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No team can do task {tasks} within a cycle time of {target}.</source>
      <translation>Nenhuma equipe consegue fazer {tasks} em um tempo de ciclo de {target}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No plan keeps the rules with a station limit of {limit}.</source>
      <translation>Nenhum plano respeita as regras com o limite de estações em {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>No plan keeps all the rules, even with shared stations.</source>
      <translation>Nenhum plano cumpre todas as regras, mesmo com estações compartilhadas.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/sharing/__init__.py"></location>
      <source>Shared stations</source>
      <translation>Estações compartilhadas</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>No plan was found before the search ended. One may still exist.</source>
      <translation>Nenhum plano foi encontrado antes do fim da busca. Ainda pode existir um.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>"{method}" takes at most {limit} workers.</source>
      <translation>"{method}" aceita no máximo {limit} trabalhadores.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/solving.py"></location>
      <source>No order of the workers lets every task be done in turn.</source>
      <translation>Nenhuma ordem dos trabalhadores permite fazer todas as tarefas em sequência.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>A random plan</source>
      <translation>Um plano aleatório</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>One priority rule (MaxPW-)</source>
      <translation>Uma regra de prioridade (MaxPW-)</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The best priority rule</source>
      <translation>A melhor regra de prioridade</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The best rule, then a random restart</source>
      <translation>A melhor regra, depois reinício aleatório</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>No plan</source>
      <translation>Sem plano</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>Start from</source>
      <translation>Partir de</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/starts.py"></location>
      <source>The plan that the search begins with.</source>
      <translation>O plano com que a busca começa.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tasks out of order</source>
      <translation>Tarefas fora de ordem</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tasks a worker cannot do</source>
      <translation>Tarefas que o trabalhador não pode fazer</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>No worker swap</source>
      <translation>Sem troca de trabalhadores</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Intensification</source>
      <translation>Intensificação</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Diversification</source>
      <translation>Diversificação</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>How many moves to make. With 0 the search runs until the time limit or Stop.</source>
      <translation>Quantos movimentos fazer. Com 0, a busca segue até o limite de tempo ou até Parar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Task tenure</source>
      <translation>Prazo tabu da tarefa</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations for which a task may not move back, per task of the line.</source>
      <translation>Iterações em que uma tarefa não pode voltar, por tarefa da linha.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Worker tenure</source>
      <translation>Prazo tabu da troca</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations for which two workers may not swap again, per task of the line.</source>
      <translation>Iterações em que dois trabalhadores não podem trocar de novo, por tarefa da linha.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Restart</source>
      <translation>Reinício</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tabu search</source>
      <translation>Busca tabu</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Keeps moving tasks and swapping workers, and forbids undoing recent moves. Quick, good, and the best one to watch.</source>
      <translation>Move tarefas e troca trabalhadores sem parar, e proíbe desfazer os movimentos recentes. Rápida, boa e a melhor de acompanhar.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Iterations per phase</source>
      <translation>Iterações por fase</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>How often the search jumps, by turns to familiar and to unexplored plans.</source>
      <translation>A cada quanto a busca salta, ora para planos conhecidos, ora para inexplorados.</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Extended tabu search</source>
      <translation>Busca tabu estendida</translation>
    </message>
    <message>
      <location filename="../../solver/balancing/tabu/__init__.py"></location>
      <source>Tabu search that polishes each new best plan and now and then jumps to another region. Slower than plain tabu search, and usually a little better.</source>
      <translation>Busca tabu que refina cada novo melhor plano e de vez em quando salta para outra região. Mais lenta que a busca tabu simples, e em geral um pouco melhor.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The time limit must be more than 0 seconds.</source>
      <translation>O limite de tempo deve ser maior que 0 segundos.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The seed must be a whole number from 0 to 2^63 - 1.</source>
      <translation>A semente deve ser um número inteiro de 0 a 2^63 - 1.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/limits.py"></location>
      <source>The number of threads must be from 1 to {limit}.</source>
      <translation>O número de threads deve ser de 1 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>yes or no</source>
      <translation>yes ou no</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>one of {choices}</source>
      <translation>um destes valores: {choices}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>a whole number from {low} to {high}</source>
      <translation>um número inteiro de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>a number from {low} to {high}</source>
      <translation>um número de {low} a {high}</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>The option {name} must be {expected}, not "{value}".</source>
      <translation>A opção {name} deve ser {expected}, e não "{value}".</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>This method has no option "{name}". Its options: {known}.</source>
      <translation>Este método não tem a opção "{name}". Suas opções: {known}.</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>none</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <location filename="../../solver/engine/method.py"></location>
      <source>There is no method "{name}". The methods: {known}.</source>
      <translation>Não existe o método "{name}". Os métodos: {known}.</translation>
    </message>
    <message>
      <location filename="../../solver/forecast/choosing.py"></location>
      <source>The estimates reach the target, but the low end of their range does not. Time some tasks to narrow the range, or ease the target.</source>
      <translation>As estimativas atingem a meta, mas o mínimo da faixa delas não. Cronometre algumas tarefas para estreitar a faixa, ou afrouxe a meta.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Unicode (UTF-8)</source>
      <translation>Unicode (UTF-8)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (Windows)</source>
      <translation>Europeu ocidental (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (DOS)</source>
      <translation>Europeu ocidental (DOS)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Western European (Mac)</source>
      <translation>Europeu ocidental (Mac)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Central European (Windows)</source>
      <translation>Centro-europeu (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Cyrillic (Windows)</source>
      <translation>Cirílico (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Greek (Windows)</source>
      <translation>Grego (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Turkish (Windows)</source>
      <translation>Turco (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Japanese (Windows)</source>
      <translation>Japonês (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Simplified Chinese (Windows)</source>
      <translation>Chinês simplificado (Windows)</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is larger than the limit of {limit} MB.</source>
      <translation>O arquivo passa do limite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is neither a workbook nor text in Unicode or Western European.</source>
      <translation>O arquivo não é uma pasta de trabalho nem um texto em Unicode ou europeu ocidental.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>The file is neither text nor an xlsx, xls or ods workbook.</source>
      <translation>O arquivo não é texto nem uma pasta de trabalho xlsx, xls ou ods.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>Line {number}: the text is not in the encoding {encoding}.</source>
      <translation>Linha {number}: o texto não está na codificação {encoding}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/files.py"></location>
      <source>There is no encoding {name}.</source>
      <translation>Não existe a codificação {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is empty.</source>
      <translation>O arquivo está vazio.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is a web page or XML, whatever its name says. Open it in your spreadsheet program, and save it as xlsx or CSV.</source>
      <translation>Apesar do nome, o arquivo é uma página da web ou XML. Abra-o no seu programa de planilhas e salve-o como xlsx ou CSV.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The file is not a spreadsheet, benchmark text, .IN2 or .alb file.</source>
      <translation>O arquivo não é uma planilha, um texto de benchmark, um .IN2 nem um .alb.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/reading.py"></location>
      <source>The line has its own {count} workers, so their number cannot be chosen.</source>
      <translation>A linha tem seus próprios {count} trabalhadores, por isso o número não pode ser escolhido.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>Line {number}: {fault}.</source>
      <translation>Linha {number}: {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>expected {expected}, but found {text}</source>
      <translation>esperava-se {expected}, mas há {text}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>expected {workers} times, one for each worker, but found {count}</source>
      <translation>esperavam-se {workers} tempos, um por trabalhador, mas há {count}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>a whole number above 0</source>
      <translation>um número inteiro maior que 0</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>{text} is not a time</source>
      <translation>{text} não é um tempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the numbers of two tasks</source>
      <translation>um par de números de tarefa</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>there is no task {task}; the tasks are 1 to {count}</source>
      <translation>não existe a tarefa {task}; as tarefas vão de 1 a {count}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The file announces {count} tasks, but has times for {found}.</source>
      <translation>O arquivo anuncia {count} tarefas, mas tem tempos para {found}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The workers of this line are identical: say how many there are.</source>
      <translation>Os trabalhadores desta linha são idênticos: informe quantos são.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>The section {name} is missing.</source>
      <translation>Falta a seção {name}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the section {name} is not supported</source>
      <translation>a seção {name} não é aceita</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>the next section</source>
      <translation>a próxima seção</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>a task number and its time</source>
      <translation>o número de uma tarefa e seu tempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/research.py"></location>
      <source>task {task} already has a time</source>
      <translation>a tarefa {task} já tem um tempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Standard: {names}</source>
      <translation>Padrão: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Sum: {names}</source>
      <translation>Soma: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Readings: {names}</source>
      <translation>Leituras: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Workers: {names}</source>
      <translation>Trabalhadores: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Leave Out: {names}</source>
      <translation>Deixar de fora: {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>each of the sheets {names} could be the line</source>
      <translation>cada uma das planilhas {names} poderia ser a linha</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>an earlier task is repeated, perhaps for another person or share: {rows}</source>
      <translation>uma tarefa anterior se repete, talvez para outra pessoa ou parcela: {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>it is not clear whether these are tasks: {rows}</source>
      <translation>não está claro se isto são tarefas: {rows}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Keep</source>
      <translation>Manter</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>the sheet's total is {text}, but {names} adds up to {total}</source>
      <translation>o total da planilha é {text}, mas {names} soma {total}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Disregard the Total</source>
      <translation>Ignorar o total</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>The table has no headings.</source>
      <translation>A tabela não tem cabeçalhos.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Left out: {names}.</source>
      <translation>Ficou de fora: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Above the headings, left out: {rows}.</source>
      <translation>Acima dos cabeçalhos, ficou de fora: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden in the file, and read as tasks: {rows}.</source>
      <translation>Oculto no arquivo, e lido como tarefas: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden in the file, and read: {names}.</source>
      <translation>Oculto no arquivo, e lido: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Taken for predecessors, by what they hold: {names}.</source>
      <translation>Lido como predecessoras, pelo conteúdo: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Taken for successors, by what they hold: {names}.</source>
      <translation>Lido como sucessoras, pelo conteúdo: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>No column of predecessors was found.</source>
      <translation>Não foi encontrada uma coluna de predecessoras.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>times from column {name}</source>
      <translation>tempos da coluna {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>times from {names}</source>
      <translation>tempos de {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>column {name}</source>
      <translation>coluna {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>rows {name}</source>
      <translation>linhas {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>row {name}</source>
      <translation>linha {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Sheets that were not read: {names}.</source>
      <translation>Planilhas que não foram lidas: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>Hidden sheets were skipped: {names}.</source>
      <translation>Planilhas ocultas foram ignoradas: {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>variants {names}</source>
      <translation>variantes {names}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>no workers' columns</source>
      <translation>sem colunas de trabalhadores</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>{name} cannot do {entries}, which is no task here and which none needs.</source>
      <translation>{name} não pode fazer {entries}, que não é tarefa daqui nem é exigido por nenhuma.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>{name} must not work with {entries}, who is not on the list.</source>
      <translation>{name} não deve trabalhar com {entries}, que não está na lista.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/account.py"></location>
      <source>The note on {name} is not taken as a limit: {entries}.</source>
      <translation>A nota sobre {name} não é tomada como limite: {entries}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/__init__.py"></location>
      <source>Cell {cell} is past the end of the sheet.</source>
      <translation>A célula {cell} fica além do fim da planilha.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>There Are None</source>
      <translation>Não há</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Point: 1.5</source>
      <translation>Ponto: 1.5</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Comma: 1,5</source>
      <translation>Vírgula: 1,5</translation>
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
      <translation>Porcentagens</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Marks for "can"</source>
      <translation>Marcas de "pode"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Count Once</source>
      <translation>Contar uma vez</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Count Each</source>
      <translation>Contar cada uma</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Cannot Do</source>
      <translation>Não pode fazer</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Can Do</source>
      <translation>Pode fazer</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Sheet "{sheet}", cell {cell} (row {row}): {fault}.</source>
      <translation>Aba "{sheet}", célula {cell} (linha {row}): {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/findings.py"></location>
      <source>Cell {cell} (row {row}): {fault}.</source>
      <translation>Célula {cell} (linha {row}): {fault}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{name} could be more than one task</source>
      <translation>{name} pode ser mais de uma tarefa</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>there is no task {name}</source>
      <translation>não existe a tarefa {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} can be read as different lists of tasks; put each name in quotation marks</source>
      <translation>{text} pode ser lido como listas diferentes de tarefas; ponha cada nome entre aspas</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>numbers like {text} were read as lists of two tasks</source>
      <translation>números como {text} foram lidos como listas de duas tarefas</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} is a list that became a number; write it as {one} or {other}</source>
      <translation>{text} é uma lista que virou número; escreva-a como {one} ou {other}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/links.py"></location>
      <source>{text} was taken to mean "none"</source>
      <translation>{text} foi entendido como "nenhuma"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/shapes.py"></location>
      <source>the day or the month could be first; write dates as 2027-03-31</source>
      <translation>o dia ou o mês pode vir primeiro; escreva as datas como 2027-03-31</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>the formula has no saved value; open the file in a spreadsheet and save it</source>
      <translation>a fórmula não tem valor salvo; abra o arquivo em um programa de planilhas e salve-o</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} could be a decimal or a number of thousands; choose the decimal mark</source>
      <translation>{text} pode ser um decimal ou um número com milhares; escolha o separador decimal</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is stored as hours and minutes, but may mean minutes and seconds</source>
      <translation>{text} está gravado como horas e minutos, mas pode significar minutos e segundos</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is a date, not a time</source>
      <translation>{text} é uma data, não um tempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/cells/times.py"></location>
      <source>{text} is not a time; write a number, mm:ss, or x for "cannot"</source>
      <translation>{text} não é um tempo; escreva um número, mm:ss, ou x para "não pode"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/columns.py"></location>
      <source>it is not clear whether {columns} lists predecessors</source>
      <translation>não está claro se {columns} lista predecessoras</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Totals were left out: {rows}.</source>
      <translation>Totais ficaram de fora: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>What does not belong to the table was left out: {rows}.</source>
      <translation>O que não pertence à tabela ficou de fora: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Left out as you chose: {rows}.</source>
      <translation>Ficou de fora por sua escolha: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/rows.py"></location>
      <source>Rows that repeat a task were counted once: {rows}.</source>
      <translation>As linhas que repetem uma tarefa foram contadas uma vez: {rows}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear which of {columns} is the standard time</source>
      <translation>não está claro qual de {columns} é o tempo padrão</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear whether there are workers' times in {columns}</source>
      <translation>não está claro se há tempos de trabalhadores em {columns}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/detection/timing.py"></location>
      <source>it is not clear whether {columns} are workers or readings of one time</source>
      <translation>não está claro se {columns} são trabalhadores ou leituras de um mesmo tempo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/export.py"></location>
      <source>Worker {letter}</source>
      <translation>Trabalhador {letter}</translation>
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
      <translation>Substituída</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/__init__.py"></location>
      <source>The file is damaged, or is not an xlsx, xls or ods workbook.</source>
      <translation>O arquivo está danificado, ou não é uma pasta de trabalho xlsx, xls ou ods.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/archive.py"></location>
      <source>Unzipped, the file is larger than the limit of {limit} MB.</source>
      <translation>Descompactado, o arquivo passa do limite de {limit} MB.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/delimited.py"></location>
      <source>Row {row}: a quotation mark is never closed, or a cell is far too long.</source>
      <translation>Linha {row}: há aspas que não se fecham, ou uma célula é longa demais.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/files/xls.py"></location>
      <source>The workbook has a password or is damaged. Save it as plain xlsx or CSV.</source>
      <translation>A pasta de trabalho tem senha ou está danificada. Salve-a como xlsx simples ou CSV.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The text was read as Western European. Check the accents.</source>
      <translation>O texto foi lido como europeu ocidental. Confira os acentos.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The sheet is empty.</source>
      <translation>A planilha está vazia.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>The row of headings is past the end of the sheet.</source>
      <translation>A linha de cabeçalhos está além do fim da planilha.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>no row of headings was found, such as "Task, Predecessors, Ana, Ben"</source>
      <translation>não foi encontrada uma linha de cabeçalhos, como "Tarefa, Predecessoras, Ana, Bruno"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/importing.py"></location>
      <source>No column of tasks or times was found.</source>
      <translation>Não foi encontrada nenhuma coluna de tarefas ou de tempos.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/limits.py"></location>
      <source>The file has more than {count} million cells, or too many sheets. Copy the sheets that you need into a new workbook.</source>
      <translation>O arquivo tem mais de {count} milhões de células, ou planilhas demais. Copie as planilhas necessárias para uma nova pasta de trabalho.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/limits.py"></location>
      <source>The sheet is too large: the limits are {tasks} tasks and {workers} workers. Copy the table alone into a new file.</source>
      <translation>A planilha é grande demais: os limites são {tasks} tarefas e {workers} trabalhadores. Copie só a tabela para um novo arquivo.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Task number</source>
      <translation>Número da tarefa</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Successors</source>
      <translation>Sucessoras</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Precedence matrix</source>
      <translation>Matriz de precedências</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Reading of the standard</source>
      <translation>Leitura do tempo padrão</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Part of the standard</source>
      <translation>Parte do tempo padrão</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Left out</source>
      <translation>Ignorada</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/roles.py"></location>
      <source>Not sure</source>
      <translation>Em dúvida</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>No precedences, people, skill matrix or stopwatch log of these tasks was found. Give the columns headings such as "From, To" or "Worker, Pace".</source>
      <translation>Não foram encontradas precedências, pessoas, matriz de habilidades nem cronometragens destas tarefas. Dê às colunas cabeçalhos como "De, Para" ou "Trabalhador, Ritmo".</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>the tasks have no numbers, so they were counted in their order</source>
      <translation>as tarefas não têm números, então foram contadas pela ordem</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>it is not clear whether this table is about the people of this line</source>
      <translation>não está claro se esta tabela trata das pessoas desta linha</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>it is not clear whether this table lists precedences of these tasks</source>
      <translation>não está claro se esta tabela lista precedências destas tarefas</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/__init__.py"></location>
      <source>Read It</source>
      <translation>Ler a tabela</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the worker {name} is also in cell {cell}</source>
      <translation>o trabalhador {name} também está na célula {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>cell {cell} says something else about the same worker and task</source>
      <translation>a célula {cell} diz outra coisa sobre a mesma pessoa e tarefa</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the dates were left out, since the day or the month could be first</source>
      <translation>as datas ficaram de fora, pois o dia ou o mês pode vir primeiro</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>These have a time, but "cannot" holds: {names}.</source>
      <translation>Estes têm um tempo, mas vale o "não pode": {names}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>No pace is given for {names}: their readings or the standards hold.</source>
      <translation>Não há ritmo para {names}: valem suas leituras ou os tempos padrão.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>The skill matrix lacks {names}: only people with a pace can do these.</source>
      <translation>A matriz de habilidades não tem {names}: só quem tem ritmo informado pode fazê-las.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>{name} may list what people cannot do, or what they can do</source>
      <translation>{name} pode listar o que as pessoas não podem fazer, ou o que podem</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>this empty cell could mean "cannot", or a time to be estimated</source>
      <translation>esta célula vazia pode significar "não pode" ou um tempo a estimar</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>empty cells like this one mean "cannot"</source>
      <translation>células vazias como esta significam "não pode"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>empty cells like this one were estimated from the worker's pace</source>
      <translation>células vazias como esta foram estimadas pelo ritmo do trabalhador</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>"x" could mean "can" or "cannot"</source>
      <translation>"x" pode significar "pode" ou "não pode"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>{text} could be a time or a percentage of the standard output</source>
      <translation>{text} pode ser um tempo ou uma porcentagem da produção padrão</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>these times are far from the standard; add their unit, as in "Time (s)"</source>
      <translation>estes tempos estão longe do padrão; acrescente a unidade, como em "Tempo (s)"</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>there is no worker {name}</source>
      <translation>não existe o trabalhador {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/people.py"></location>
      <source>the worker has no name</source>
      <translation>o trabalhador não tem nome</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>Precedences were read from {place}.</source>
      <translation>As precedências foram lidas de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>A matrix of precedences was read from {place}.</source>
      <translation>Uma matriz de precedências foi lida de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>People were read from {place}.</source>
      <translation>As pessoas foram lidas de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>A skill matrix was read from {place}.</source>
      <translation>Uma matriz de habilidades foi lida de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>Stopwatch readings were read from {place}.</source>
      <translation>As leituras de cronômetro foram lidas de {place}.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>the task has no name</source>
      <translation>a tarefa não tem nome</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>{text} is not a pair of known tasks, such as 1;2</source>
      <translation>{text} não é um par de tarefas conhecidas, como 1;2</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/sides/side.py"></location>
      <source>{text} is neither 0 nor 1</source>
      <translation>{text} não é 0 nem 1</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} has no worker's name in cell {cell}</source>
      <translation>{text} não tem nome de trabalhador na célula {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>No column names the tasks, so they were numbered.</source>
      <translation>Nenhuma coluna dá nome às tarefas, por isso elas foram numeradas.</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>Row {name}</source>
      <translation>Linha {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the task {name} is also in cell {cell}</source>
      <translation>a tarefa {name} também está na célula {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>tasks with the same wording stay different tasks, like {name}</source>
      <translation>tarefas com o mesmo texto continuam sendo tarefas diferentes, como {name}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the variant {name} is also in cell {cell}</source>
      <translation>a variante {name} também está na célula {cell}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} is not a mark; write x where the variant has the task</source>
      <translation>{text} não é uma marca; escreva x onde a variante tem a tarefa</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{text} is not a whole number of units, such as 20</source>
      <translation>{text} não é um número inteiro de unidades, como 20</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the tasks have no numbers, so 1 was taken to be the first task</source>
      <translation>as tarefas não têm números, por isso 1 foi entendido como a primeira tarefa</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>{name} was left out, since it does not read as times like the workers'</source>
      <translation>{name} ficou de fora, pois não se lê como tempos iguais aos dos trabalhadores</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/__init__.py"></location>
      <source>the task has no standard time</source>
      <translation>a tarefa não tem tempo padrão</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>times like this one were rounded to {limit} decimal places</source>
      <translation>tempos como este foram arredondados para {limit} casas decimais</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} was read as minutes and seconds, like the other times</source>
      <translation>{text} foi lido como minutos e segundos, como os outros tempos</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} has no unit, while other cells have different ones</source>
      <translation>{text} não tem unidade, e outras células têm unidades diferentes</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>numbers without a unit, like this one, were read in {unit}</source>
      <translation>números sem unidade, como este, foram lidos em {unit}</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/figures.py"></location>
      <source>{text} is not a pace; write a percentage of the standard output, like 80%</source>
      <translation>{text} não é um ritmo; escreva uma porcentagem da produção padrão, como 80%</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/links.py"></location>
      <source>this mark was read as "{before}" before "{after}", and the others alike</source>
      <translation>esta marca foi lida como "{before}" antes de "{after}", e as outras do mesmo modo</translation>
    </message>
    <message>
      <location filename="../../solver/formats/spreadsheet/tasks/links.py"></location>
      <source>the precedences form a cycle: {path}</source>
      <translation>as precedências formam um ciclo: {path}</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver had not started after {seconds} s. The best plan so far is kept.</source>
      <translation>O resolvedor CBC não tinha iniciado após {seconds} s. O melhor plano até agora foi mantido.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver overran its time. The best plan so far is kept.</source>
      <translation>O resolvedor CBC passou do tempo. O melhor plano até agora foi mantido.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver could not run ({reason}). The best plan so far is kept.</source>
      <translation>O resolvedor CBC não pôde ser executado ({reason}). O melhor plano até agora foi mantido.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/process.py"></location>
      <source>The CBC solver stopped unexpectedly. The best plan so far is kept.</source>
      <translation>O resolvedor CBC parou inesperadamente. O melhor plano até agora foi mantido.</translation>
    </message>
    <message>
      <location filename="../../solver/milp/program.py"></location>
      <source>The model is too large for the CBC solver. The best plan so far is kept.</source>
      <translation>O modelo é grande demais para o resolvedor CBC. O melhor plano até agora foi mantido.</translation>
    </message>
    <message>
      <location filename="../../solver/model/estimates.py"></location>
      <source>a pace of {pace}% is not possible; paces are from {low}% to {high}%</source>
      <translation>um ritmo de {pace}% não é possível; os ritmos vão de {low}% a {high}%</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The line has {count} tasks; the limit is {limit}.</source>
      <translation>A linha tem {count} tarefas; o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The line has {count} workers; the limit is {limit}.</source>
      <translation>A linha tem {count} trabalhadores; o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Task "{task}" has {count} times, but there are {workers} workers.</source>
      <translation>A tarefa "{task}" tem {count} tempos, mas há {workers} trabalhadores.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The time table needs one time for each worker and task.</source>
      <translation>A tabela de tempos precisa de um tempo para cada trabalhador e tarefa.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Times have 0 to {limit} decimals.</source>
      <translation>Os tempos têm de 0 a {limit} casas decimais.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The precedence {before} → {after} names a task that does not exist.</source>
      <translation>A precedência {before} → {after} cita uma tarefa que não existe.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>The precedences form a cycle: {path}.</source>
      <translation>As precedências formam um ciclo: {path}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>A rule about two people names "{worker}" twice.</source>
      <translation>Uma regra sobre duas pessoas cita "{worker}" duas vezes.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>A line needs at least one station.</source>
      <translation>Uma linha precisa de pelo menos uma estação.</translation>
    </message>
    <message>
      <location filename="../../solver/model/instance.py"></location>
      <source>Times are whole ticks here. Give times with decimals to Instance.from_rows.</source>
      <translation>Aqui os tempos são ticks inteiros. Passe tempos com decimais a Instance.from_rows.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>Period "{period}" names a worker who does not exist.</source>
      <translation>O período "{period}" cita um trabalhador que não existe.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The base cycle time of period "{period}" is negative.</source>
      <translation>O tempo de ciclo base do período "{period}" é negativo.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The base cycle time of period "{period}" must be in whole ticks.</source>
      <translation>O tempo de ciclo base do período "{period}" deve ser um número inteiro de ticks.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The cap on the cycle time of period "{period}" must be in whole ticks.</source>
      <translation>O limite do tempo de ciclo do período "{period}" deve ser um número inteiro de ticks.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The cap on learners in period "{period}" must be a whole number, 0 or more.</source>
      <translation>O limite de aprendizes no período "{period}" deve ser um número inteiro, 0 ou mais.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The length of period "{period}" must be from 0.01 to {limit}, in hundredths.</source>
      <translation>A duração do período "{period}" deve ser de 0,01 a {limit}, em centésimos.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The plan of period "{period}" belongs to another line.</source>
      <translation>O plano do período "{period}" pertence a outra linha.</translation>
    </message>
    <message>
      <location filename="../../solver/model/period.py"></location>
      <source>The locked plan of period "{period}" gives someone a task they cannot do.</source>
      <translation>O plano bloqueado do período "{period}" dá a alguém uma tarefa que essa pessoa não pode fazer.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A rotation needs at least one period.</source>
      <translation>Uma rotação precisa de pelo menos um período.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The rotation has {count} periods; the limit is {limit}.</source>
      <translation>A rotação tem {count} períodos; o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Each pair of worker and task needs a whole value from 0 to {limit}.</source>
      <translation>Cada par de trabalhador e tarefa precisa de um valor inteiro de 0 a {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Practice is a whole number of periods for each worker and task.</source>
      <translation>A prática é um número inteiro de períodos para cada trabalhador e tarefa.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The tolerance must be from 1 to {limit}, not {value}: 1.10 allows 10% more.</source>
      <translation>A tolerância deve ser de 1 a {limit}, e não {value}: 1.10 permite 10% a mais.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A rule names a task or worker that does not exist.</source>
      <translation>Uma regra cita uma tarefa ou um trabalhador que não existe.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The cap on "{task}" must allow at least one period.</source>
      <translation>O limite de "{task}" deve permitir pelo menos um período.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A person's cap on a task must be a whole number, 0 or more.</source>
      <translation>O limite de uma pessoa em uma tarefa deve ser um número inteiro, 0 ou mais.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The cap on moves must be a whole number, 0 or more.</source>
      <translation>O limite de mudanças deve ser um número inteiro, 0 ou mais.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>Learning a task takes 1 to {limit} periods.</source>
      <translation>Aprender uma tarefa leva de 1 a {limit} períodos.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>A floor has 1 to {limit} stations.</source>
      <translation>Uma oficina tem de 1 a {limit} estações.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The fixed layout belongs to another line.</source>
      <translation>O arranjo fixo pertence a outra linha.</translation>
    </message>
    <message>
      <location filename="../../solver/model/rotation.py"></location>
      <source>The layout of the period before belongs to another line.</source>
      <translation>O arranjo do período anterior pertence a outra linha.</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is not a number</source>
      <translation>o tempo {time} não é um número</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is negative</source>
      <translation>o tempo {time} é negativo</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} is over the limit of {limit}</source>
      <translation>o tempo {time} passa do limite de {limit}</translation>
    </message>
    <message>
      <location filename="../../solver/model/times.py"></location>
      <source>the time {time} has more than {limit} decimal places</source>
      <translation>o tempo {time} tem mais de {limit} casas decimais</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>At best speed: {fault}</source>
      <translation>No melhor ritmo: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>No rotation keeps every rule within the tolerance.</source>
      <translation>Nenhuma rotação respeita todas as regras dentro da tolerância.</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>No rotation was found in time; one may still exist.</source>
      <translation>Nenhuma rotação foi encontrada a tempo; ainda pode existir uma.</translation>
    </message>
    <message>
      <location filename="../../solver/rotating.py"></location>
      <source>Nobody changes tasks under these limits.</source>
      <translation>Com estes limites, ninguém troca de tarefas.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Adding variety</source>
      <translation>Aumentando a variedade</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Sparing moves</source>
      <translation>Evitando mudanças</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Steps</source>
      <translation>Passos</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>The most steps, or 0 for no limit. With a limit the search uses one thread, so that a seed repeats exactly from the same base plans.</source>
      <translation>O máximo de passos, ou 0 para não limitar. Com limite, a busca usa uma só thread, para que a semente se repita exatamente a partir dos mesmos planos base.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/__init__.py"></location>
      <source>Gives each person as many different tasks as the allowed slowdown permits, and honours every rule. Use this unless you are comparing methods.</source>
      <translation>Dá a cada pessoa tantas tarefas diferentes quanto a perda de ritmo aceita permitir, e respeita todas as regras. Use este, a menos que esteja comparando métodos.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>All of this is needed:</source>
      <translation>Tudo isto é necessário:</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>Any one of these would help:</source>
      <translation>Qualquer uma destas medidas ajudaria:</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/auto/side_searches.py"></location>
      <source>Allow a slowdown of {percent}%.</source>
      <translation>Aceite uma perda de ritmo de {percent}%.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The cap on the cycle time is out of reach. {cause}</source>
      <translation>O limite do tempo de ciclo está fora de alcance. {cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The base cycle time is out of reach. {cause}</source>
      <translation>O tempo de ciclo base é inatingível. {cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>No plan with a cycle time of {cycle} or less was found before the search ended. Allow more time, or give a longer base cycle time.</source>
      <translation>Nenhum plano com tempo de ciclo de {cycle} ou menos foi encontrado antes do fim da busca. Dê mais tempo, ou informe um tempo de ciclo base maior.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/bases.py"></location>
      <source>The budget rests on the base cycle time of {cycle} that was given. The search for a plan that fast ended at {fastest}.</source>
      <translation>A margem se apoia no tempo de ciclo base informado, {cycle}. A busca por um plano tão rápido terminou em {fastest}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Period by period</source>
      <translation>Período a período</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Each period again</source>
      <translation>Cada período de novo</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Period by period (CBC)</source>
      <translation>Período a período (CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/by_period.py"></location>
      <source>Plans one period after the other with a mathematical solver, each as different from the earlier ones as it can be. A yardstick that suits small lines only.</source>
      <translation>Planeja um período após o outro com um resolvedor matemático, cada um o mais diferente possível dos anteriores. Uma referência que só serve para linhas pequenas.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Collecting plans</source>
      <translation>Reunindo planos</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Choosing plans</source>
      <translation>Escolhendo planos</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Shifting tasks (BLRT1)</source>
      <translation>Movendo tarefas (BLRT1)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Replanning each period (BLRT2)</source>
      <translation>Replanejando cada período (BLRT2)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Larger neighbourhoods</source>
      <translation>Vizinhanças maiores</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Pool size</source>
      <translation>Tamanho do conjunto</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>The most plans to keep for each crew.</source>
      <translation>O máximo de planos a manter para cada equipe.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Shortlist</source>
      <translation>Pré-seleção</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>How many of the pool's plans the selection model chooses among.</source>
      <translation>Entre quantos planos do conjunto o modelo de seleção escolhe.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>End by replanning two periods at once, or a few people across all periods.</source>
      <translation>No final, replaneja dois períodos de uma vez, ou algumas pessoas em todos os períodos.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Hybrid (pool and CBC)</source>
      <translation>Híbrido (conjunto e CBC)</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/hybrid/__init__.py"></location>
      <source>Collects thousands of good plans, has a mathematical solver choose the most varied mix, and then adjusts the chosen plans.</source>
      <translation>Reúne milhares de bons planos, faz um resolvedor matemático escolher a combinação mais variada e depois ajusta os planos escolhidos.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Nobody is present.</source>
      <translation>Ninguém está presente.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Nobody present can do "{task}".</source>
      <translation>Nenhum dos presentes pode fazer "{task}".</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Absent, but able to do "{task}": {workers}.</source>
      <translation>Ausentes que podem fazer "{task}": {workers}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/lines.py"></location>
      <source>Also left without a worker: {tasks}.</source>
      <translation>Também sem trabalhador: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/mip.py"></location>
      <source>Whole model</source>
      <translation>Modelo completo</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/mip.py"></location>
      <source>Hands all the periods to a mathematical solver at once. Proves the best rotation of a very small line, and finds little on any other.</source>
      <translation>Entrega todos os períodos de uma vez a um resolvedor matemático. Comprova a rotação ótima de uma linha muito pequena, e encontra pouco nas demais.</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/proofs/__init__.py"></location>
      <source>Proofs of rotations</source>
      <translation>Provas das rotações</translation>
    </message>
    <message>
      <location filename="../../solver/rotation/search.py"></location>
      <source>The search made a rotation that breaks a rule. It was thrown away, and nothing is claimed as proved. The fault: {fault}</source>
      <translation>A busca gerou uma rotação que viola uma regra. Ela foi descartada, e nada é dado como provado. A falha: {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rules/alone.py"></location>
      <source>"{method}" cannot keep a person working alone.</source>
      <translation>"{method}" não consegue manter uma pessoa trabalhando sozinha.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>"{method}" cannot keep two people apart.</source>
      <translation>"{method}" não consegue manter duas pessoas separadas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>"{first}" and "{second}" must not be at the same station or the next.</source>
      <translation>"{first}" e "{second}" não devem ficar na mesma estação nem em estações vizinhas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>But one of them is the other's companion.</source>
      <translation>Mas uma dessas pessoas é acompanhante da outra.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/apart.py"></location>
      <source>There is nobody to stand between them.</source>
      <translation>Não há ninguém para ficar entre as duas pessoas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>"{method}" gives everyone a station, so it cannot make do with fewer.</source>
      <translation>"{method}" dá uma estação a cada pessoa, então não consegue usar menos.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>The plan needs {count} stations; the limit is {limit}.</source>
      <translation>O plano precisa de {count} estações; o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/benches.py"></location>
      <source>{tasks} are tied to {count} different stations; the limit is {limit}.</source>
      <translation>{tasks} estão vinculadas a {count} estações diferentes; o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/companions.py"></location>
      <source>"{method}" cannot keep a person beside their companion.</source>
      <translation>"{method}" não consegue manter uma pessoa ao lado de seu acompanhante.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/companions.py"></location>
      <source>"{first}" needs "{second}" at the same station or the next.</source>
      <translation>"{first}" precisa de "{second}" na mesma estação ou na vizinha.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/cycle_caps.py"></location>
      <source>"{method}" cannot cap the cycle time of a single period.</source>
      <translation>"{method}" não consegue limitar o tempo de ciclo de um só período.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/cycle_caps.py"></location>
      <source>The cycle time {cycle} is over the cap of {limit}.</source>
      <translation>O tempo de ciclo {cycle} passa do limite de {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Tasks that change station: {count}. The cap is {limit}.</source>
      <translation>Tarefas que mudam de estação: {count}. O limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Raise the cap on tasks that change station from {limit} to {count}.</source>
      <translation>Aumente de {limit} para {count} o limite de tarefas que mudam de estação.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Lift the cap on tasks that change station.</source>
      <translation>Retire o limite de tarefas que mudam de estação.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{method}" cannot cap the tasks that change station.</source>
      <translation>"{method}" não consegue limitar as tarefas que mudam de estação.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{task}" must stay at station {bench}.</source>
      <translation>"{task}" deve ficar na estação {bench}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>The fixed layout has "{after}" at an earlier station than "{before}".</source>
      <translation>O arranjo fixo tem "{after}" em uma estação anterior à de "{before}".</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Nobody present can do all of station {bench}: {tasks}.</source>
      <translation>Nenhum dos presentes consegue fazer tudo da estação {bench}: {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>Do not fix the layout of the stations.</source>
      <translation>Não fixe o arranjo das estações.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/layout_caps.py"></location>
      <source>"{method}" cannot keep to a fixed layout.</source>
      <translation>"{method}" não consegue manter um arranjo fixo.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Tasks that are new to "{worker}": {count}. The cap is {limit}.</source>
      <translation>Tarefas novas para "{worker}": {count}. O limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Nobody present knows {tasks}, which is more than the cap on new tasks allows.</source>
      <translation>Nenhum dos presentes aprendeu {tasks}, o que é mais do que o limite de tarefas novas permite.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Raise the cap on new tasks by {count}.</source>
      <translation>Aumente em {count} o limite de tarefas novas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Lift the cap on new tasks, or mark more tasks as known.</source>
      <translation>Retire o limite de tarefas novas ou marque mais tarefas como aprendidas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>"{method}" cannot cap the tasks that are new to a person.</source>
      <translation>"{method}" não consegue limitar as tarefas novas para uma pessoa.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>People with a new task: {count}. The cap is {limit}.</source>
      <translation>Pessoas com tarefa nova: {count}. O limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>Let more people learn at once.</source>
      <translation>Deixe mais pessoas aprenderem ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/learning.py"></location>
      <source>"{method}" cannot cap the people who learn at once.</source>
      <translation>"{method}" não consegue limitar as pessoas que aprendem ao mesmo tempo.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>The locked plan has changed.</source>
      <translation>O plano bloqueado mudou.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot plan around locked periods.</source>
      <translation>"{method}" não consegue planejar com períodos bloqueados.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot take history or training goals into account.</source>
      <translation>"{method}" não consegue considerar o histórico nem as metas de treinamento.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot keep close to an earlier plan.</source>
      <translation>"{method}" não consegue se manter próximo de um plano anterior.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot weigh periods of different lengths.</source>
      <translation>"{method}" não consegue ponderar períodos de durações diferentes.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/registry.py"></location>
      <source>"{method}" cannot let a preference give way.</source>
      <translation>"{method}" não consegue abrir mão de uma preferência.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/rule.py"></location>
      <source>Period "{period}": {fault}</source>
      <translation>Período "{period}": {fault}</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>"{worker}" does "{task}" in {count} periods; the cap is {limit}.</source>
      <translation>"{worker}" faz "{task}" em {count} períodos; o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>One person may do "{task}" in at most {limit} of the periods, but {count} periods depend on {workers} for it.</source>
      <translation>Uma pessoa pode fazer "{task}" em no máximo {limit} dos períodos, mas {count} períodos dependem de {workers} para isso.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/periods/strenuous.py"></location>
      <source>"{method}" cannot cap the periods spent on a strenuous task.</source>
      <translation>"{method}" não consegue limitar os períodos em uma tarefa desgastante.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>Nobody can do task {tasks}.</source>
      <translation>Ninguém pode fazer {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>The rules leave nobody who can do {tasks}.</source>
      <translation>As regras não deixam ninguém que possa fazer {tasks}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/reduction.py"></location>
      <source>{tasks} must stay together, but nobody can do them all.</source>
      <translation>{tasks} devem ficar juntas, mas ninguém pode fazer todas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/share.py"></location>
      <source>"{method}" puts one person at each station, so it cannot share them.</source>
      <translation>"{method}" põe uma pessoa em cada estação e, por isso, não pode compartilhá-las.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/share.py"></location>
      <source>Station {station} has {count} people; the limit is {limit}.</source>
      <translation>A estação {station} tem {count} pessoas; o limite é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_people.py"></location>
      <source>"{method}" cannot limit the people at a task.</source>
      <translation>"{method}" não consegue limitar o número de pessoas em uma tarefa.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_people.py"></location>
      <source>The most people who can do "{task}" at once is {limit}.</source>
      <translation>O máximo de pessoas que podem fazer "{task}" ao mesmo tempo é {limit}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{method}" cannot honour rules about stations.</source>
      <translation>"{method}" não consegue respeitar regras sobre estações.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{task}" is tied to station {station}, but the line ends at {count}.</source>
      <translation>"{task}" está vinculada à estação {station}, mas a linha termina na {count}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/task_stations.py"></location>
      <source>"{before}" cannot come after "{after}".</source>
      <translation>"{before}" não pode vir depois de "{after}".</translation>
    </message>
    <message>
      <location filename="../../solver/rules/together.py"></location>
      <source>{tasks} must stay together.</source>
      <translation>{tasks} devem ficar juntas.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each worker present one station.</source>
      <translation>O plano não dá uma estação a cada trabalhador presente.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each task one station.</source>
      <translation>O plano não dá uma estação a cada tarefa.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>The plan does not give each station a number, in line order.</source>
      <translation>O plano não dá a cada estação um número, na ordem da linha.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify.py"></location>
      <source>"{before}" must be done before "{after}", but is at a later station.</source>
      <translation>"{before}" deve ser feita antes de "{after}", mas está em uma estação posterior.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The rotation does not have one plan for each period.</source>
      <translation>A rotação não tem um plano para cada período.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The floor has no station {bench}.</source>
      <translation>A oficina não tem a estação {bench}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/verify_rotation.py"></location>
      <source>The cycle times add up to {total}, over the {limit} that the tolerance allows.</source>
      <translation>Os tempos de ciclo somam {total}, acima dos {limit} que a tolerância permite.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>"{worker}" is limited to these stations: {stations}.</source>
      <translation>"{worker}" só pode ficar nestas estações: {stations}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>"{worker}" cannot work at station {station}.</source>
      <translation>"{worker}" não pode trabalhar na estação {station}.</translation>
    </message>
    <message>
      <location filename="../../solver/rules/worker_stations.py"></location>
      <source>The station limits of {workers} leave too few of the {count} stations.</source>
      <translation>Os limites de estação de {workers} deixam disponíveis poucas das {count} estações.</translation>
    </message>
    <message>
      <location filename="../../solver/text.py"></location>
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>A work centre with three jobs. The products, the people and the orders are made up.</source>
      <translation>Um centro de trabalho com três produtos. Os produtos, as pessoas e os pedidos são fictícios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Tea boxes</source>
      <translation>Caixas de chá</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Bicycle lights</source>
      <translation>Faróis de bicicleta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Conference folders</source>
      <translation>Pastas de congresso</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fold the box</source>
      <translation>Montar a caixa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Put in the liner</source>
      <translation>Pôr o forro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Count out 20 tea bags</source>
      <translation>Contar 20 sachês de chá</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fill the box</source>
      <translation>Encher a caixa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Add the leaflet</source>
      <translation>Pôr o folheto</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Close the box</source>
      <translation>Fechar a caixa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Stick on the label</source>
      <translation>Colar a etiqueta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Pack the carton</source>
      <translation>Encher a embalagem</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Unpack the housing</source>
      <translation>Desembalar a carcaça</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Clip in the reflector</source>
      <translation>Encaixar o refletor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the circuit board</source>
      <translation>Instalar a placa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the charging socket</source>
      <translation>Instalar o conector de carga</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the battery springs</source>
      <translation>Pôr as molas das pilhas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Press in the switch</source>
      <translation>Encaixar o interruptor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the seal</source>
      <translation>Pôr a vedação</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fit the lens</source>
      <translation>Pôr a lente</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Drive three screws</source>
      <translation>Apertar três parafusos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Test the light</source>
      <translation>Testar o farol</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Assemble the bracket</source>
      <translation>Montar o suporte</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Fold the folder</source>
      <translation>Dobrar a pasta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Collate six sheets</source>
      <translation>Ordenar seis folhas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Insert the sheets</source>
      <translation>Inserir as folhas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Add the pad and pen</source>
      <translation>Pôr bloco e caneta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Attach the name badge</source>
      <translation>Prender o crachá</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Stack the pallet</source>
      <translation>Empilhar no palete</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker A</source>
      <translation>Pessoa A</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker B</source>
      <translation>Pessoa B</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker C</source>
      <translation>Pessoa C</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker D</source>
      <translation>Pessoa D</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker E</source>
      <translation>Pessoa E</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker F</source>
      <translation>Pessoa F</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker G</source>
      <translation>Pessoa G</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker H</source>
      <translation>Pessoa H</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker I</source>
      <translation>Pessoa I</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker J</source>
      <translation>Pessoa J</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker K</source>
      <translation>Pessoa K</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker L</source>
      <translation>Pessoa L</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker M</source>
      <translation>Pessoa M</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker N</source>
      <translation>Pessoa N</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker O</source>
      <translation>Pessoa O</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker P</source>
      <translation>Pessoa P</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker Q</source>
      <translation>Pessoa Q</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Worker R</source>
      <translation>Pessoa R</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Coach A</source>
      <translation>Orientador A</translation>
    </message>
    <message>
      <location filename="../../resources/examples/work-centre.alwabp"></location>
      <source>Coach B</source>
      <translation>Orientador B</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Shelf-bracket kits are counted, bagged and boxed. The product, the workers and their times are made up.</source>
      <translation>Kits de suportes de prateleira são contados, ensacados e encaixotados. O produto, os trabalhadores e seus tempos são fictícios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Fold box</source>
      <translation>Montar caixa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Insert tray</source>
      <translation>Inserir bandeja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Count screws</source>
      <translation>Contar parafusos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Bag screws</source>
      <translation>Ensacar parafusos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Count wall plugs</source>
      <translation>Contar buchas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Bag wall plugs</source>
      <translation>Ensacar buchas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Heat-seal bags</source>
      <translation>Selar sacos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Wrap brackets</source>
      <translation>Embrulhar suportes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Pack brackets</source>
      <translation>Embalar suportes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Pack bags</source>
      <translation>Embalar sacos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Fold leaflet</source>
      <translation>Dobrar folheto</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Add leaflet and hex key</source>
      <translation>Pôr folheto e chave Allen</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Check weight</source>
      <translation>Conferir peso</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Tape box</source>
      <translation>Lacrar caixa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Stick label</source>
      <translation>Colar etiqueta</translation>
    </message>
    <message>
      <location filename="../../resources/examples/kit-packing.alwabp"></location>
      <source>Stack on pallet</source>
      <translation>Empilhar no palete</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>A jointed desk lamp is assembled, wired, tested and packed. The product, the workers and their times are made up.</source>
      <translation>Uma luminária de mesa articulada é montada, ligada, testada e embalada. O produto, os trabalhadores e seus tempos são fictícios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Unpack base</source>
      <translation>Desembalar base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit base weight</source>
      <translation>Pôr peso da base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Screw base plate</source>
      <translation>Parafusar placa da base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Stick felt pads</source>
      <translation>Colar feltros</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Cut cable to length</source>
      <translation>Cortar cabo na medida</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Strip cable ends</source>
      <translation>Decapar pontas do cabo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit switch</source>
      <translation>Instalar interruptor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit plug</source>
      <translation>Instalar plugue</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Join the two arms</source>
      <translation>Unir os dois braços</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Hook springs</source>
      <translation>Enganchar molas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit hinge knobs</source>
      <translation>Pôr manípulos das juntas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Thread cable</source>
      <translation>Passar cabo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Mount arm on base</source>
      <translation>Montar braço na base</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Wipe shade</source>
      <translation>Limpar cúpula</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Clip in reflector</source>
      <translation>Encaixar refletor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit lamp holder</source>
      <translation>Instalar soquete</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Wire lamp holder</source>
      <translation>Ligar soquete</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Attach shade</source>
      <translation>Fixar cúpula</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Screw in bulb</source>
      <translation>Rosquear lâmpada</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Safety test</source>
      <translation>Teste de segurança</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Stick rating label</source>
      <translation>Colar etiqueta técnica</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Coil and tie cable</source>
      <translation>Enrolar e amarrar cabo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fold carton</source>
      <translation>Montar embalagem</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Fit carton inserts</source>
      <translation>Pôr calços na embalagem</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Bag the lamp</source>
      <translation>Ensacar luminária</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Pack lamp and leaflet</source>
      <translation>Embalar luminária e folheto</translation>
    </message>
    <message>
      <location filename="../../resources/examples/desk-lamp.alwabp"></location>
      <source>Tape carton</source>
      <translation>Lacrar embalagem</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>An espresso machine is built from base plate to pallet. The product, the workers and their times are made up.</source>
      <translation>Uma máquina de café expresso é montada, da placa da base ao palete. O produto, os trabalhadores e seus tempos são fictícios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Place base on carrier</source>
      <translation>Pôr base no suporte</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit rubber feet</source>
      <translation>Pôr pés de borracha</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick serial label</source>
      <translation>Colar etiqueta de série</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit cable grommet</source>
      <translation>Instalar passa-cabo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Thread power cord</source>
      <translation>Passar cabo de força</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Clamp power cord</source>
      <translation>Prender cabo de força</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Screw earth lug</source>
      <translation>Parafusar terminal terra</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Unpack pump</source>
      <translation>Desembalar bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit pump dampers</source>
      <translation>Pôr coxins da bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit pump elbow</source>
      <translation>Pôr cotovelo da bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount pump</source>
      <translation>Montar bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Cut hoses</source>
      <translation>Cortar mangueiras</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Slide on hose clips</source>
      <translation>Pôr abraçadeiras</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit flow meter</source>
      <translation>Instalar medidor de vazão</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Connect inlet hose</source>
      <translation>Ligar mangueira de entrada</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Inspect boiler</source>
      <translation>Inspecionar caldeira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit boiler gasket</source>
      <translation>Pôr junta da caldeira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Close boiler</source>
      <translation>Fechar caldeira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Apply heat paste</source>
      <translation>Aplicar pasta térmica</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit thermostat</source>
      <translation>Instalar termostato</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit thermal fuse</source>
      <translation>Instalar fusível térmico</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit safety valve</source>
      <translation>Pôr válvula de segurança</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount boiler bracket</source>
      <translation>Montar suporte da caldeira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount boiler</source>
      <translation>Montar caldeira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Connect pressure hose</source>
      <translation>Ligar mangueira de pressão</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Assemble steam valve</source>
      <translation>Montar válvula de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit steam wand</source>
      <translation>Instalar bico de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Mount steam valve</source>
      <translation>Fixar válvula de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit shower screen</source>
      <translation>Instalar chuveiro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit brew head seal</source>
      <translation>Pôr vedação do grupo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Leak test</source>
      <translation>Teste de vazamento</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Unpack control board</source>
      <translation>Desembalar placa de controle</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Clip board in holder</source>
      <translation>Encaixar placa no suporte</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit buttons in panel</source>
      <translation>Pôr botões no painel</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit light guides</source>
      <translation>Instalar guias de luz</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick panel foil</source>
      <translation>Colar película do painel</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Join board and panel</source>
      <translation>Unir placa e painel</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Lay wiring loom</source>
      <translation>Passar chicote elétrico</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wire pump</source>
      <translation>Ligar fios da bomba</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wire boiler</source>
      <translation>Ligar fios da caldeira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit main switch</source>
      <translation>Instalar chave geral</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Plug in control board</source>
      <translation>Conectar placa de controle</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Tie cables</source>
      <translation>Amarrar cabos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Earth test</source>
      <translation>Teste de aterramento</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Wipe housing</source>
      <translation>Limpar carcaça</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick logo</source>
      <translation>Colar logotipo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Stick damping mats</source>
      <translation>Colar mantas acústicas</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit housing</source>
      <translation>Encaixar carcaça</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Screw housing</source>
      <translation>Parafusar carcaça</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Snap in front panel</source>
      <translation>Encaixar painel frontal</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit cup warmer</source>
      <translation>Pôr aquecedor de xícaras</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Push on steam knob</source>
      <translation>Encaixar botão de vapor</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit tank valve</source>
      <translation>Pôr válvula do reservatório</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit tank lid</source>
      <translation>Pôr tampa do reservatório</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Insert water tank</source>
      <translation>Inserir reservatório</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit drip tray float</source>
      <translation>Pôr boia da bandeja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit drip grid</source>
      <translation>Pôr grade da bandeja</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Slide in drip tray</source>
      <translation>Inserir bandeja coletora</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>High-voltage test</source>
      <translation>Teste de alta tensão</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Brew test</source>
      <translation>Teste de preparo</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Drain and dry</source>
      <translation>Drenar e secar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Polish and inspect</source>
      <translation>Polir e inspecionar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Fit filter holder handle</source>
      <translation>Pôr cabo do porta-filtro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Bag accessories</source>
      <translation>Ensacar acessórios</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Bag the machine</source>
      <translation>Ensacar máquina</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Pack machine</source>
      <translation>Embalar máquina</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Add accessories and manual</source>
      <translation>Pôr acessórios e manual</translation>
    </message>
    <message>
      <location filename="../../resources/examples/coffee-machine.alwabp"></location>
      <source>Tape and stack carton</source>
      <translation>Lacrar e empilhar caixa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>A wooden bird house is built, oiled and packed. Most times are estimates from standard times and paces, and a few were taken with the stopwatch. The product, the workers and their times are made up.</source>
      <translation>Uma casa de passarinho de madeira é montada, oleada e embalada. A maioria dos tempos são estimativas a partir de tempos padrão e ritmos, e alguns foram cronometrados. O produto, os trabalhadores e seus tempos são fictícios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Sand the walls</source>
      <translation>Lixar as paredes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Sand the roof</source>
      <translation>Lixar o telhado</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Drill the entrance</source>
      <translation>Furar a entrada</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Drill drain holes</source>
      <translation>Furar os drenos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the perch</source>
      <translation>Colocar o poleiro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Glue the sides</source>
      <translation>Colar as laterais</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw on the back</source>
      <translation>Parafusar a traseira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw on the front</source>
      <translation>Parafusar a frente</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the floor</source>
      <translation>Colocar o piso</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Join the roof</source>
      <translation>Unir o telhado</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Staple the felt</source>
      <translation>Grampear o feltro</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the hinge</source>
      <translation>Colocar a dobradiça</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fit the catch</source>
      <translation>Colocar o fecho</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Screw in the hook</source>
      <translation>Rosquear o gancho</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Oil the wood</source>
      <translation>Olear a madeira</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Wipe and inspect</source>
      <translation>Limpar e inspecionar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Fold the carton</source>
      <translation>Montar a embalagem</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Bag the screws</source>
      <translation>Ensacar os parafusos</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Pack the bird house</source>
      <translation>Embalar a casa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/bird-house.alwabp"></location>
      <source>Tape and label</source>
      <translation>Fechar e etiquetar</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Twelve people pack gift boxes in eight tasks. Up to three share a station, but there is only one sealing machine. The product, the workers and their times are made up.</source>
      <translation>Doze pessoas montam caixas de presente em oito tarefas. Até três dividem uma estação, mas há só uma seladora. O produto, os trabalhadores e seus tempos são fictícios.</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Line with tissue</source>
      <translation>Forrar com seda</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Wrap the soaps</source>
      <translation>Embrulhar sabonetes</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Fill the bath salts</source>
      <translation>Envasar os sais</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Arrange the box</source>
      <translation>Arrumar a caixa</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Tie the ribbon</source>
      <translation>Amarrar a fita</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Seal in film</source>
      <translation>Selar com filme</translation>
    </message>
    <message>
      <location filename="../../resources/examples/gift-boxes.alwabp"></location>
      <source>Label and stack</source>
      <translation>Etiquetar e empilhar</translation>
    </message>
  </context>
</TS>
