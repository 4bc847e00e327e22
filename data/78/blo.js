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
currencyNames:{XCG:"Karayiib kɩfɔlɔrɛŋ|Karayiib kafɔlɔrɛŋ||||baa Karayiib kafɔlɔrɛŋ",ZWG:"Simbabʊwee kɩwura|Simbabʊwee kawura||||baa Simbabʊwee kawura"},
zoneNames:{Africa_Western:"Garɩɖontǝna gɩteŋshilelaŋ kaakɔŋkɔŋɔ̀",Apia:"Samowa kaakɔŋkɔŋɔ̀ ɖeiɖei|Samowa kaakɔŋkɔŋɔ̀ gafʊbaka|Samowa kaakɔŋkɔŋɔ̀",Brunei:"Brunɛɩ kaakɔŋkɔŋɔ̀",Hawaii:"Awayɩɩ n’Alewutii kaakɔŋkɔŋɔ̀ ɖeiɖei",Hovd:"Kɔfɖǝ kaakɔŋkɔŋɔ̀ ɖeiɖei|Kɔfɖǝ kaakɔŋkɔŋɔ̀ gafʊbaka|Kɔfɖǝ kaakɔŋkɔŋɔ̀",Ponape:"Poonpei kaakɔŋkɔŋɔ̀",Pyongyang:"Koree gʊnyɩpɛnɛlaŋ kaakɔŋkɔŋɔ̀",Samoa:"Samowa Amalɩka kaja kaakɔŋkɔŋɔ̀ ɖeiɖei|Samowa Amalɩka kaja kaakɔŋkɔŋɔ̀ gafʊbaka|Samowa Amalɩka kaja kaakɔŋkɔŋɔ̀",Taipei:"Taɩwan kaakɔŋkɔŋɔ̀ ɖeiɖei|Taɩwan kaakɔŋkɔŋɔ̀ gafʊbaka|Taɩwan kaakɔŋkɔŋɔ̀"},
cities:{"Africa/Banjul":"Banjuul","Africa/Gaborone":"Gaboronee","America/Argentina/Salta":"Saltaa","America/Bogota":"Bogotaa","America/Coral_Harbour":"Atikokaan","America/Coyhaique":"Koihaiik","America/Godthab":"Nuuku","America/Nome":"Noome","America/Punta_Arenas":"Punta Arenaasɩ","America/Yakutat":"Yakutaatɩ","Asia/Kabul":"Kabuul","Etc/Unknown":"gaɖu ŋgaɖee kʊyɔʊ ʊ mana ma","Europe/Simferopol":"Simferopool","Pacific/Enderbury":"Kantɔn","Pacific/Kanton":0},
measures:{chain:null,"chain.short":null}}}
