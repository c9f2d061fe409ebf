"""Common given names. One at the head of a column speaks for a worker; others need evidence."""

_NAMES = """
aaron abdul abel ada adam adrian adriana agnes ahmed ahmet aisha alain alan albert alberto aldo ale
alejandra alejandro alessandra alessandro alessia alex alexander alexandre alfonso ali alice alicia
aline alvaro amanda amelie amina amir amit amy ana andre andrea andreas andres andrew andy angel
angela anil anita anja ann anna anne anthony antoine antonia antonio arda arthur artur asha aylin
ayse barbara beatriz bea ben benjamin bernard bernd beth bianca bill birgit bob brian brigitte bruna
bruno burak cai caio camila camille carl carla carlo carlos carmen carol carolina caroline catarina
catherine cecilia celine cem charles charlie charlotte chen chiara chloe chris christian christine
christophe claire clara claude claudia claudio cleo cristina cy dan dana daniel daniela dave david
davide deepak denis deniz derya diana diego dieter dirk dolores dominique dora douglas ebru ed
eduardo edward elena eli elif elisa elizabeth ella elodie emily emine emma emre enrique eric erik
erika esra esther eva eve fabio fatima fatma fay federica federico felipe felix fernanda fernando
filippo finn florian francesca francesco francisca francisco francois frank franz fred gabriel
gabriela gary george gerard gina giorgio giovanna giovanni giulia giuseppe gloria grace greta guido
guilherme gul gustavo hakan hannah hans harry hasan hassan hatice heidi heike helen helena helene
helga henri henrique henry hugo huseyin ian ibrahim igor ines ingrid irene iris isabel isabelle
ismail ivan ivo jack jacques jaime james jan jane janet jason javier jean jennifer jens jessica
jesus jill jim joan joana joao joaquim joaquin joe johann johanna john jonas jorg jorge jose josefa
joseph juan juana judith julia julian juliana julie julien julio jurgen kai karen karin karl kate
katrin kemal ken kevin kim klaus kumar lara larissa lars laura laurent lea leila lena leo leon
leonardo leticia li lina linda lisa lola lorenzo louis louise luc luca lucas lucia luciana lucie
lucy luigi luis luisa luiz lukas luz manoel manuel manuela mara marc marcelo marcia marco marcos
margaret maria mariana marie marina mario marion mark markus marta martin martina mary mateo mateus
matheus mathieu matteo matthew matthias maya mehmet melanie mercedes merve mia michael michel
michele michelle miguel mike mohamed mohammed monica monika monique muhammad murat mustafa nadia
nancy natalia nathalie nick nicola nicolas nicole nina noah nora nuria olga oliver olivia olivier
omar oscar otto ozlem pablo paola paolo pascal pat patricia patrick paul paula paulo pedro peter
petra philip philippe pia pierre pietro pilar priya rachel rafael rahim rahul raimundo raj ralf
ramon raquel raul ravi rebecca renata renato rene ricardo riccardo richard rita rob robert roberta
roberto rodrigo roger rosa rose ruben rui ruth sabine salvatore samuel sandra sandrine santiago sara
sarah sebastian sebastiao selin sergio silvia simon simone sofia sonia sophie stefan stefania
stefano stephane stephanie steve sue sunil sunita susan susana susanne sven sylvie tanja teresa
thiago thierry thomas tiago tim tina tobias tom tomas tony ursula ute uwe valentina valerie vanessa
vera veronica veronique vicente victor vincent vincenzo vitor walter wei werner william wolfgang
yasmin yolanda yusuf yves zeynep zoe
"""
GIVEN_NAMES = frozenset(_NAMES.split())
NAMES_OR_HEADINGS = frozenset({"Sam", "Max", "Min", "Art", "Dev", "Val"})
