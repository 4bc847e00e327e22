export default {
bs:{
gregorian:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1} 'u' {0}","{1} 'u' {0}"],"periods.wide":0,"periods.narrow":0},
dangi:{glue:["{1} 'u' {0}","{1} 'u' {0}","{1} 'u' {0}","{1} 'u' {0}"]},
skeletons:{GyMd:"d/M/y. G",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,H:0,Hm:0,Hms:0,M:0,MMM:0,ms:0},
"skeletons-generic":{GyMd:"~GGGGG y-MM-dd",d:"~d",yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{yyyyQQQ:0,yyyyQQQQ:0},
numbers:{"adlm.percentFormat":"#,##0 %","arabext.percentFormat":"#,##0 %","bali.percentFormat":"#,##0 %","beng.percentFormat":"#,##0 %","brah.percentFormat":"#,##0 %","cakm.percentFormat":"#,##0 %","cham.percentFormat":"#,##0 %","deva.percentFormat":"#,##0 %","fullwide.percentFormat":"#,##0 %","gong.percentFormat":"#,##0 %","gonm.percentFormat":"#,##0 %","gujr.percentFormat":"#,##0 %","guru.percentFormat":"#,##0 %","hanidec.percentFormat":"#,##0 %","java.percentFormat":"#,##0 %","kali.percentFormat":"#,##0 %","khmr.percentFormat":"#,##0 %","knda.percentFormat":"#,##0 %","lana.percentFormat":"#,##0 %","lanatham.percentFormat":"#,##0 %","laoo.percentFormat":"#,##0 %","lepc.percentFormat":"#,##0 %","limb.percentFormat":"#,##0 %","mlym.percentFormat":"#,##0 %","mong.percentFormat":"#,##0 %","mtei.percentFormat":"#,##0 %","mymr.percentFormat":"#,##0 %","mymrshan.percentFormat":"#,##0 %","nkoo.percentFormat":"#,##0 %","olck.percentFormat":"#,##0 %","orya.percentFormat":"#,##0 %","osma.percentFormat":"#,##0 %","rohg.percentFormat":"#,##0 %","saur.percentFormat":"#,##0 %","shrd.percentFormat":"#,##0 %","sora.percentFormat":"#,##0 %","sund.percentFormat":"#,##0 %","takr.percentFormat":"#,##0 %","talu.percentFormat":"#,##0 %","tamldec.percentFormat":"#,##0 %","telu.percentFormat":"#,##0 %","thai.percentFormat":"#,##0 %","tibt.percentFormat":"#,##0 %","vaii.percentFormat":"#,##0 %",percentFormat:0,"arab.percentFormat":0},
compact:{short:["0 hilj'.'","","","0 mil'.'","","","0 mlrd'.'","","","0 bil'.'","",""],currency:["0 hilj'.' ¤","","","0 mil'.' ¤","","","0 mlrd'.' ¤","","","0 bil'.' ¤","",""]},
currencyNames:{SLE:"sijeraleonskih leona|sijeraleonski leone|sijeraleonska leona",SLL:"sijeraleonskih leona (1964—2022)|sijeraleonski leone (1964—2022)|sijeraleonska leona (1964—2022)"},
cities:{"America/Bahia_Banderas":null,"America/Cancun":null,"America/Merida":null},
countries:{MM:"Mijanmar",NL:"Nizozemska",SJ:"Svalbard i Jan Mayen",IO:0},
measures:{furlong:null,"millimeter.short":null,"centimeter.short":null,"meter.short":{},"kilometer.short":null,"inch.short":{},"foot.short":{},"yard.short":{},"mile.short":{},"gram.short":{},"kilogram.short":null,"ton.short":{},"ounce.short":null},
words:{"kilobyte.short":0,"megabyte.short":0,"gigabyte.short":0,"terabyte.short":0,"petabyte.short":0}},
bs_Cyrl:{
gregorian:{"periods.wide":0,"periods.narrow":0},
skeletons:{Hm:0,Hms:0,M:0,MMM:0,d:0,ms:0,yQQQ:0,yQQQQ:0},
"skeletons-generic":{yyyyQQQ:0,yyyyQQQQ:0},
"skeletons-chinese":{yyyyQQQ:0,yyyyQQQQ:0},
currencyNames:{SLE:"сијералеонских леона|сијералеонски леоне|сијералеонска леона",SLL:"сијералеонских леона (1964—2022)|сијералеонски леоне (1964—2022)|сијералеонска леона (1964—2022)"},
countries:{IO:0}}}
