export default {
qu:{
appended:{Q:"{0} ('trimestral nisqa': {1})",M:"{0} ('killa': {1})",w:"{0} ('simana': {1})",d:"{0} ('punchaw': {1})",H:"{0} ('ura': {1})",m:"{0} ('minutu': {1})",s:"{0} ('segundu': {1})"},
currencyNames:{SLE:"Leone qullqi de Sierra Leona",SLL:"Leones qullqi de Sierra Leona (1964–2022)"},
zoneNames:{Kazakhstan:"Hora de Kazajistán",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
words:{"month.past":{other:"{0} qipa killa"},"month.future":{other:"{0} killapi"},"day.past":{other:"{0} qipa punchaw"},"day.future":{other:"{0} punchawpi"},"hour.past":{other:"{0} qipa ura"},"hour.future":{other:"{0} urapi"},"minute.past":{other:"{0} qipa minutu"},"minute.future":{other:"{0} minutupi"},"second.past":{other:"{0} qipa segundu"},"second.future":{other:"{0} segundupi"}}}}
