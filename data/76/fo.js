export default {
fo:{
"skeletons-chinese":{yMd:""},
zoneNames:{Kazakhstan:"Kasakstan tíð",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0},
countries:{CQ:"Sark"},
measures:{grain:{one:"{0} gran",other:"{0} gran"},"grain.short":{one:"{0} gran",other:"{0} gran"},"stone.short":{one:"{0} st",other:"{0} st"}}}}
