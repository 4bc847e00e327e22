export default {
sd:{
gregorian:{"days.narrow":["آچر","سو","اڱ","اربع","خم","جم","ڇن"],"days.alone.narrow":["آچر","سو","اڱ","اربع","خم","جم","ڇن"],"quarters.abbreviated":["پهرين ٽماهي","ٻين ٽماهي","ٽين ٽماهي","چوٿين ٽماهي"],"quarters.alone.abbreviated":["پهرين ٽماهي","ٻين ٽماهي","ٽين ٽماهي","چوٿين ٽماهي"],"eras.abbreviated":["ق م","ع"],"markers.abbreviated":["صبح","شام"],"eras.narrow":["ق م","ع"],"markers.narrow":["صبح","شام"]},
skeletons:{EBh:"E B h",GyM:"MM-y G",GyMEd:"E, dd-MM-y G"},
"skeletons-generic":{EBh:"~E h B",GyM:"~G y-MM",GyMEd:"~G y-MM-dd, E"},
compact:{currency:["¤ 0 هزار","","","¤ 0 ملين","","","¤ 0 بلين","","","¤ 0 ٽرلين","",""]},
currencyNames:{SYP:"شامي پائونڊ",XCG:"ڪريبيئن گلڊر",ZWG:"زمبابوي سون"},
zoneFormats:{gmtUnknownFormat:"GMT+؟"},
zoneNames:{Africa_Western:"اولهه آفريقا جو وقت",Hawaii:"هوائي اليوٽين جو معياري وقت"},
cities:{"America/Coyhaique":"ڪوئيئيڪي","Europe/Vienna":"ويئينا","Pacific/Enderbury":"ڪانٽن ٻيٽ","Pacific/Kanton":0},
countries:{AG:"اينٽيگا ۽ باربوڊا",AM:"آرمينيا",BA:"بوسنيا ۽ هرزيگووينا",BY:"بيلاروس",CQ:"سارڪ",HK:"هانگ ڪانگ SAR چين",PM:"سينٽ پيئر ۽ ميڪيلون",SJ:"سوالبارڊ ۽ يان ماین",SM:"سان مرینو",ST:"سائو ٽومي ۽ پرنسپیي",TT:"ٽرينيڊاڊ ۽ ٽوباگو"},
measures:{chain:null,"chain.short":null},
words:{"year.future":{one:"{0} سال ۾",other:"{0} سالن ۾"},"month.future":{one:"{0} مهيني ۾",other:"{0} مهينن ۾"},"second.future":{one:"{0} سيڪنڊ ۾",other:"{0} سيڪنڊن ۾"}}},
sd_Deva:{
gregorian:{"days.abbreviated":["आर्त","सू","मंग","ॿुध","विस","जुम","छंछ"],"days.narrow":["आ","सू","मं","ॿु","वि","जु","छं"],"days.short":["आर्त","सू","मंग","ॿुध","विस","जुम","छंछ"],"days.alone.short":["आर्त","सू","मंग","ॿुध","विस","जुम","छंछ"]},
"skeletons-generic":{GyMd:"~G y-MM-dd"},
zoneNames:{Azores:"एज़ोर्स मइयारी वक़्तु|एज़ोर्स ऊनहारे जो वक़्तु|वक़्तु"}}}
