export default {
eo:{
gregorian:{"months.abbreviated":["Jan","Feb","Mar","Apr","Maj","Jun","Jul","Aŭg","Sep","Okt","Nov","Dec"],"months.wide":["Januaro","Februaro","Marto","Aprilo","Majo","Junio","Julio","Aŭgusto","Septembro","Oktobro","Novembro","Decembro"],"months.alone.abbreviated":["Jan","Feb","Mar","Apr","Maj","Jun","Jul","Aŭg","Sep","Okt","Nov","Dec"],"months.alone.wide":["Januaro","Februaro","Marto","Aprilo","Majo","Junio","Julio","Aŭgusto","Septembro","Oktobro","Novembro","Decembro"],"eras.wide":["antaŭ nia erao","de nia erao"],"eras.abbreviated":["a.n.e.","n.e."],"eras.narrow":["a.n.e.","n.e."],date:["EEEE, 'la' d-'a' 'de' MMMM y","y-MMMM-dd","y-MMM-dd","yy-MM-dd"],time:0},
buddhist:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
japanese:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
roc:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
persian:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
islamic:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
hebrew:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
coptic:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
ethiopic:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
indian:{date:["EEEE, 'la' d-'a' 'de' MMMM y G","G y-MMMM-dd","G y-MMM-dd","GGGGG y-MM-dd"]},
chinese:{time:0},
skeletons:{yMMMd:"d MMM y"},
numbers:{currencyFormat:"#,##0.00 ¤",accountingFormat:"#,##0.00 ¤","arab.accountingFormat":null,"arab.currencyFormat":null},
zoneFormats:{gmtFormat:"UTC{0}",gmtZeroFormat:"UTC",regionFormat:"tempo de {0}"},
zoneNames:{GMT:"universala tempo kunordigita"},
countries:{AG:"Antigvo kaj Barbudo",BA:"Bosnujo kaj Hercegovino",CG:"Kongo Brazavila",CV:"Kaboverdo",EG:"Egiptujo",KG:"Kirgizujo",KN:"Sankta Kristoforo kaj Neviso",KZ:"Kazaĥujo",LC:"Sankta Lucio",LK:"Srilanko",MM:"Birmo",PM:"Sankta Piero kaj Mikelono",PR:"Puertoriko",PW:"Palaŭo",SA:"Sauda Arabujo",SH:"Sankta Heleno",SJ:"Svalbardo kaj Janmajeno",SL:"Sieraleono",SM:"Sanmarino",ST:"Santomeo kaj Principeo",TG:"Togolando",UA:"Ukrainujo",VC:"Sankta Vincento kaj Grenadinoj",IO:0}}}
