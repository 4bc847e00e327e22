export default {
cy:{
"skeletons-generic":{MMMMd:"d MMMM"},
"skeletons-chinese":{MMMMd:"MMMM d"},
zoneNames:{Kazakhstan:"Amser Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0},
words:{"year.past":{few:"{0} o flynyddoedd yn ôl",many:"{0} o flynyddoedd yn ôl",one:"blwyddyn yn ôl",other:"{0} o flynyddoedd yn ôl",two:"{0} flynedd yn ôl",zero:"{0} o flynyddoedd yn ôl"},"year.future":{few:"ymhen {0} blynedd",many:"ymhen {0} blynedd",one:"ymhen blwyddyn",other:"ymhen {0} mlynedd",two:"ymhen {0} flynedd",zero:"ymhen {0} o flynyddoedd"}}}}
