export default {
eu:{
gregorian:{"eras.wide":["Kristo aurretik","Kristo ondoren"]},
"skeletons-generic":{EBhms:0},
"skeletons-chinese":{EBhms:"E h:mm:ss B",yMd:""},
zoneFormats:{hourFormat:"+HH:mm;–HH:mm"},
zoneNames:{Kazakhstan:"Kazakhstango ordua",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Choibalsan":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0}}}
