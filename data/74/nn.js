export default {
nn:{
gregorian:{"markers.wide":["f.m.","e.m."],"months.abbreviated":0},
numbers:{currencyFormat:0},
compact:{long:["0 tusen","","","one=0 million|0 millionar","00 millionar","","one=0 milliard|0 milliardar","00 milliardar","","one=0 billion|0 billionar","00 billionar",""]},
currencyNames:{BOV:"boliviske mvdol",BYB:"belarusiske nye rublar (BYB)|belarusisk ny rubel (BYB)",BYN:"nye belarusiske rublar|ny belarusisk rubel",BYR:"belarusiske rublar (2000–2016)|belarusisk rubel (2000–2016)",GRD:"greske drakmar|gresk drakme",GWP:"Guinea-Bissau-peso",IDR:"indonesiske rupiahar|indonesisk rupiah",RUR:"russiske rublar (1991–1998)|russisk rubel (1991–1998)",TRY:"tyrkiske lira|tyrkisk lira",BHD:0,CVE:0,DZD:0,GHC:0,HUF:0,ILS:0,INR:0,IRR:0,JOD:0,KWD:0,LKR:0,LVR:0,LYD:0,MKD:0,MUR:0,NPR:0,OMR:0,PKR:0,QAR:0,RSD:0,RUB:0,SCR:0,TND:0,YER:0,UGS:0,XAG:0,XAU:0,XPT:0},
zoneNames:{New_Zealand:"nyzealandsk normaltid|nyzealandsk sommartid|nyzealandsk tid"},
countries:{UN:"Sameinte nasjonar",BY:0},
measures:{meter:{},inch:null,stone:{},ounce:0,"millimeter.short":0,"centimeter.short":0,"kilometer.short":0,"gram.short":0,"kilogram.short":0,"stone.short":0},
"skeletons-generic":{EHm:0,EHms:0}}}
