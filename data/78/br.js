export default {
br:{
gregorian:{glue:["{1} 'da' {0}","{1} 'da' {0}","{1}, {0}","{1}, {0}"]},
chinese:{glue:["{1} 'da' {0}","{1} 'da' {0}","{1}, {0}","{1} {0}"]},
dangi:{glue:["{1} 'da' {0}","{1} 'da' {0}","{1}, {0}","{1}, {0}"]},
skeletons:{GyM:"MM/y G",GyMEd:"E, dd/MM/y G",GyMd:"dd/MM/y G",Hv:"HH'e' v"},
"skeletons-generic":{Hv:"~HH'h' v"},
numbers:{accountingFormat:"#,##0.00 ¤;(#,##0.00 ¤)","arab.accountingFormat":0},
compact:{currency:["0k ¤","","","0M ¤","","","0G ¤","","","0T ¤","",""]},
zoneFormats:{gmtFormat:"UTC{0}",gmtUnknownFormat:"UTC+?",gmtZeroFormat:"UTC"},
zoneNames:{Africa_Western:"eur Afrika ar Cʼhornôg",Apia:"eur cʼhoañv Samoa|eur hañv Samoa|eur Samoa",Brunei:"eur Brunei",GMT:"amzer keitat Greenwich (AKG)",Hawaii:"eur cʼhoañv Hawaii hag an Aleouted",Hovd:"eur cʼhoañv Khovd|eur hañv Khovd|eur Khovd",Kazakhstan:"eur Kazakstan",New_Caledonia:"eur cʼhoañv Kaledonia-Nevez|eur hañv Kaledonia-Nevez|eur Kaledonia-Nevez",Papua_New_Guinea:"eur Papoua Ginea-Nevez",Pyongyang:"eur Norzhkorea",Samoa:"eur cʼhoañv Samoa Amerikan|eur hañv Samoa Amerikan|eur Samoa Amerikan",Taipei:"eur cʼhoañv Taiwan|eur hañv Taiwan|eur Taiwan",Wake:"eur Enez Wake",Wallis:"eur Wallis-ha-Futuna",Yukon:"eur Yukon"},
cities:{"America/St_Barthelemy":"Sant-Bertele","America/St_Vincent":"Sant-Visant","America/Thule":"Qaanaaq","Asia/Macau":"Makao","Atlantic/Cape_Verde":"Kab-Glas","Atlantic/St_Helena":"Saint-Helena","Etc/Unknown":"Lecʼhiadur dianav","Europe/Kiev":"Kyyiv","Pacific/Marquesas":"Inizi Markiz","Pacific/Midway":"Inizi Midway","Pacific/Pitcairn":"Inizi Pitcairn","Pacific/Wake":"Enez Wake","Pacific/Wallis":"Wallis-ha-Futuna","Pacific/Noumea":null,"Africa/Lome":0,"America/Belem":0,"America/Bogota":0,"America/Sao_Paulo":0,"Asia/Pyongyang":0,"Asia/Urumqi":0,"Pacific/Galapagos":0,"Asia/Calcutta":0},
countries:{AE:"Emirelezhioù-Arab-Unanet",AG:"Antigua-ha-Barbuda",BA:"Bosnia-ha-Herzegovina",BL:"Sant-Bertele",BM:"Bermudez",CI:"Aod-an-Olifant",CQ:"Sark",EZ:"Takad an euro",GQ:"Ginea-ar-Cʼheheder",HM:"Inizi Heard-ha-McDonald",IM:"Enez-Vanav",IO:"Tiriad breizhveurat Meurvor Indez",KN:"Saint Kitts-ha-Nevis",KP:"Norzhkorea",KR:"Sukorea",MF:"Sant-Martin",MO:"Makao RMD Sina",NC:"Kaledonia-Nevez",SG:"Singapoura",SS:"Soudan ar Su",ST:"São-Tomé-ha-Príncipe",TC:"Inizi Turks-ha-Caicos",TT:"Trinidad-ha-Tobago",VC:"Sant-Visant hag ar Grenadinez",WF:"Wallis-ha-Futuna",XA:"Falstiredoù",XB:"Falsdaoudu"},
measures:{chain:null,"chain.short":null}}}
