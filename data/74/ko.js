export default {
ko:{
gregorian:{date:["y년 MMMM d일 EEEE","y년 MMMM d일","y. M. d.","yy. M. d."],"periods.wide":0,"periods.narrow":0},
chinese:{date:["U년 MMM d일 EEEE","U년 MMM d일","y. M. d.","y/M/d"]},
dangi:{date:["U년 MMM d일 EEEE","U년 MMM d일","y. M. d.","y. M. d."]},
skeletons:{E:0,Hm:0,Hmv:0,MMM:0,ms:0},
"skeletons-generic":{EHm:"~E HH:mm",EHms:"~E HH:mm:ss",Hms:"~HH:mm:ss"},
compact:{long:0},
currencyNames:{SLE:"시에라리온 리온",SLL:"시에라리온 리온(1964~2022)"},
cities:{"America/Ciudad_Juarez":"시우다드후아레스"},
countries:{IO:"영국령 인도양 지역",TR:"튀르키예"}},
ko_CN:{
gregorian:{time:["zzzz HH:mm:ss","z HH:mm:ss","HH:mm:ss","HH:mm"]},
buddhist:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
japanese:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
roc:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
persian:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
islamic:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
hebrew:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
coptic:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
ethiopic:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
indian:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
chinese:{time:["a h시 m분 s초 zzzz","a h시 m분 s초 z","a h:mm:ss","a h:mm"]},
about:{parent:"ko"}}}
