export default {
dsb:{
gregorian:{"markers.abbreviated":["dopołdnja","wótpołdnja"],clocks:["h:mm a","h:mm:ss a","h:mm:ss a v","'zeg'. H:mm","H:mm:ss","H:mm:ss v"],"quarters.abbreviated":0,"quarters.alone.abbreviated":0,glue:0},
skeletons:{Ehm:"E, h:mm a",Ehms:"E, h:mm:ss a",MMMMd:"d MMMM",d:"d",h:"h a",hm:"h:mm a",hms:"h:mm:ss a"},
"skeletons-generic":{Ehm:"E h:mm a",MMMMd:"d. MMMM",d:0},
"skeletons-chinese":{hm:0,hms:0},
zoneNames:{Europe_Central:"Srjejźoeuropski standardny cas|Srjejźoeuropski lěśojski cas|Srjejźoeuropski cas|MEZ|MESZ|MEZ",Europe_Eastern:"Pódzajtšnoeuropski standardny cas|Pódzajtšnoeuropski lěśojski cas|Pódzajtšnoeuropski cas|OEZ|OESZ|OEZ",Europe_Western:"Pódwjacornoeuropski standardny cas|Pódwjacornoeuropski lěśojski cas|Pódwjacornoeuropski cas|WEZ|WESZ|WEZ"}}}
