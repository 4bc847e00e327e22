export default {
ig:{
gregorian:{"days.abbreviated":["Ụka","Mọn","Tiu","Wen","Tọọ","Fraị","Sat"],"days.alone.abbreviated":["Ụka","Mọn","Tiu","Wen","Tọọ","Fraị","Sat"]},
currencyNames:{LSL:0},
zoneNames:{Europe_Further_Eastern:0,Yukon:0},
countries:{AE:"Obodo United Arab Emirates",AF:"Mba Afghanistan",AG:"Antigua & Barbuda",AM:"Obodo Armenia",AZ:"Obodo Azerbaijan",BD:"Obodo Bangladesh",BH:"Obodo Bahrain",BL:"St. Barthélemy",BR:"Mba Brazil",BT:"Obodo Bhutan",CN:"Mba China",CY:"Obodo Cyprus",DE:"Mba Germany",FR:"Mba France",GB:"Mba United Kingdom",GE:"Obodo Georgia",HK:"Honk Kong mba nwere ndozi pụrụ iche n’obodo China",IL:"Obodo Israel",IN:"Mba India",IQ:"Obodo Iraq",IR:"Obodo Iran",IT:"Mba Italy",JO:"Obodo Jordan",JP:"Mba Japan",KG:"Obodo Kyrgyzstan",KN:"St. Kitts & Nevis",KP:"Mba Ugwu Korea",KR:"Mba South Korea",KW:"Obodo Kuwait",KZ:"Obodo Kazakhstan",LB:"Obodo Lebanon",LC:"St. Lucia",LK:"Obodo Sri Lanka",LY:"Libyia",MF:"St. Martin",MN:"Obodo Mongolia",MO:"Obodo Macao nwere ndozi pụrụ iche na mba China",NP:"Obodo Nepal",OM:"Obodo Oman",PK:"Obodo Pakistan",PM:"St. Pierre & Miquelon",PS:"Obodo dị iche iche dị n’okpuru mba Palestine",QA:"Obodo Qatar",RU:"Mba Russia",SA:"Obodo Saudi Arabia",SY:"Obodo Syria",TJ:"Obodo Tajikistan",TM:"Obodo Turkmenistan",TR:"Obodo Turkey",TT:"Trinidad & Tobago",TW:"Obodo Taiwan",US:"Mba United States",UZ:"Obodo Uzbekistan",VC:"St. Vincent & Grenadines",YE:"Obodo Yemen"},
measures:{grain:0,"millimeter.short":0,"centimeter.short":0,"meter.short":0,"kilometer.short":0,"inch.short":0,"foot.short":0,"yard.short":0,"furlong.short":0,"mile.short":0,"gram.short":0,"kilogram.short":0,"ton.short":0,"grain.short":0,"ounce.short":0,"pound.short":0,"stone.short":0},
compact:{currency:0},
words:{now:0}}}
