export default {
brx:{
gregorian:{clocks:0},
skeletons:{MMMMd:0,hmsv:0},
compact:{currency:["¤ 0के","","","¤ 0एम","","","¤ 0बि","","","¤ 0ति","",""]},
zoneNames:{Africa_Western:"सोनाब आफ्रिकानि सम",Hawaii:"हावाई-एल्युतियान थाखोआरि सम",Turkey:"तुर्की स्टैंडर्ड टाईम|तुर्की समर टाईम|तुर्की टाईम"},
cities:{"Pacific/Enderbury":"केन्ट’न","Pacific/Kanton":0},
measures:{chain:null}}}
