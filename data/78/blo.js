export default {
blo:{
gregorian:{date:["EEEE, MMMM d/y","y MMMM d","MMM d/y","M/d/y"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
buddhist:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
japanese:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
roc:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
persian:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
islamic:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
hebrew:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
coptic:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
ethiopic:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
indian:{date:["EEEE, MMMM d y G","MMMM d y G","MMM d y G","M/d/y G"]},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",GyM:"M/y G",GyMEd:"E, M/d/y G",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v",yMMMEd:"E, MMM d/y",yMMMd:"MMM d/y",Bhm:0,Bhms:0,EBhm:0,EBhms:0},
"skeletons-generic":{hm:"h a mm",hms:"h a mm:ss",Eh:"E, h a",yyyyM:"M/y G",yyyyMEd:"E, M/d/y G",yyyyMd:"M/d/y G",Bhm:0,Bhms:0,EBhm:0,EBhms:0,GyMd:0},
compact:{short:["one=kt 0|ɩkt 0|zero=kt 0","","","one=gkl 0|bkl 0|zero=gkl 0","","","one=ŋkl 0|akl 0|zero=ŋkl 0","","","one=ŋkr 0|akr 0|zero=ŋkr 0","",""],long:["one=kotoku 0|ɩkotoku 0|zero=baa kotoku 0","","","one=gakuli 0|bʊkuli 0|zero=baa gakuli 0","","","one=ŋkulo 0|akulo 0|zero=baa ŋkulo 0","","","one=ŋkrǝ 0|akrǝ 0|zero=baa ŋkrǝ 0","",""],currency:["one=¤ kt 0|¤ ɩkt 0|zero=¤ kt 0","","","one=¤ gkl 0|¤ bkl 0|zero=¤ gkl 0","","","one=¤ ŋkl 0|¤ akl 0|zero=¤ ŋkl 0","","","one=¤ ŋkr 0|¤ akr 0|zero=¤ ŋkr 0","",""]},
currencyNames:{XCG:"Karayiib kɩfɔlɔrɛŋ|Karayiib kafɔlɔrɛŋ||||baa Karayiib kafɔlɔrɛŋ",ZWG:"Simbabʊwee kɩwura|Simbabʊwee kawura||||baa Simbabʊwee kawura"},
zoneNames:{Africa_Western:"Garɩɖontǝna gɩteŋshilelaŋ kaakɔŋkɔŋɔ̀",Apia:"Samowa kaakɔŋkɔŋɔ̀ ɖeiɖei|Samowa kaakɔŋkɔŋɔ̀ gafʊbaka|Samowa kaakɔŋkɔŋɔ̀",Brunei:"Brunɛɩ kaakɔŋkɔŋɔ̀",Hawaii:"Awayɩɩ n’Alewutii kaakɔŋkɔŋɔ̀ ɖeiɖei",Hovd:"Kɔfɖǝ kaakɔŋkɔŋɔ̀ ɖeiɖei|Kɔfɖǝ kaakɔŋkɔŋɔ̀ gafʊbaka|Kɔfɖǝ kaakɔŋkɔŋɔ̀",Ponape:"Poonpei kaakɔŋkɔŋɔ̀",Pyongyang:"Koree gʊnyɩpɛnɛlaŋ kaakɔŋkɔŋɔ̀",Samoa:"Samowa Amalɩka kaja kaakɔŋkɔŋɔ̀ ɖeiɖei|Samowa Amalɩka kaja kaakɔŋkɔŋɔ̀ gafʊbaka|Samowa Amalɩka kaja kaakɔŋkɔŋɔ̀",Taipei:"Taɩwan kaakɔŋkɔŋɔ̀ ɖeiɖei|Taɩwan kaakɔŋkɔŋɔ̀ gafʊbaka|Taɩwan kaakɔŋkɔŋɔ̀"},
cities:{"Africa/Banjul":"Banjuul","Africa/Gaborone":"Gaboronee","America/Argentina/Salta":"Saltaa","America/Bogota":"Bogotaa","America/Coral_Harbour":"Atikokaan","America/Coyhaique":"Koihaiik","America/Godthab":"Nuuku","America/Nome":"Noome","America/Punta_Arenas":"Punta Arenaasɩ","America/Yakutat":"Yakutaatɩ","Asia/Kabul":"Kabuul","Etc/Unknown":"gaɖu ŋgaɖee kʊyɔʊ ʊ mana ma","Europe/Simferopol":"Simferopool","Pacific/Enderbury":"Kantɔn","Pacific/Kanton":0},
measures:{chain:null,"chain.short":null}}}
