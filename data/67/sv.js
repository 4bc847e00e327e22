export default {
sv:{
gregorian:{time:["'kl'. HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
buddhist:{date:["EEEE d MMMM y G","d MMMM y G","d MMM y G","G y-MM-dd"]},
chinese:{"months.abbreviated":["första månaden","andra månaden","tredje månaden","fjärde månaden","femte månaden","sjätte månaden","sjunde månaden","åttonde månaden","nionde månaden","tionde månaden","elfte månaden","tolfte månaden"],"months.alone.abbreviated":["första månaden","andra månaden","tredje månaden","fjärde månaden","femte månaden","sjätte månaden","sjunde månaden","åttonde månaden","nionde månaden","tionde månaden","elfte månaden","tolfte månaden"],time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"],date:0},
skeletons:{GyMd:0},
"skeletons-chinese":{Ed:"d, E",Gy:"r U",GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",GyMMMd:"r MMM d",MEd:"MM-dd, E",MMMEd:"MMM d, E",MMMMd:"MMMM d",MMMd:"MMM d",Md:"MM-dd",yyyyMEd:"r-MM-dd, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E",yyyyMMMM:"r(U) MMMM",yyyyMMMd:"r MMM d",yyyyQQQ:"r(U) QQQ",yyyyQQQQ:"r(U) QQQQ",UM:0,UMMM:0,UMMMd:0,UMd:0},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{AED:"Förenade Arabemiratens dirham",ANG:"Nederländska Antillernas gulden",BBD:"Barbados-dollar",BMD:"Bermuda-dollar",JMD:"Jamaica-dollar",KYD:"Cayman-dollar",SHP:"S:t Helena-pund",TTD:"Trinidad och Tobago-dollar",TWD:"Taiwandollar",USD:"US-dollar"},
zoneNames:{"Etc/UTC":"Koordinerad universell tid|||UTC",Norfolk:"Norfolköns, normaltid|Norfolköns, sommartid|Norfolköns tid",Yukon:0},
countries:{EZ:"eurozonen",HK:"Hongkong",MO:"Macao",TK:"Tokelau"},
measures:{"furlong.short":{one:"{0} eng. plogfårelgd",other:"{0} eng. plogfårelgd"},grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0},
"skeletons-buddhist":{MMdd:0,yyyyMM:0}}}
