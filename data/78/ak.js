export default {
ak:{
gregorian:{"months.narrow":["Ɔp","Ɔg","Ɔb","O","K","A","Ku","A","S","O","N","D"],"days.abbreviated":["Kwa","Dwo","Ben","Wuk","Yaw","Fia","Mem"],"days.short":["Kwa","Dwo","Ben","Wuk","Yaw","Fia","Mem"],"days.wide":["Sun","Dwoada","Benada","Wukuada","Yawoada","Fiada","Memeneda"],"days.alone.abbreviated":["Kwa","Dwo","Ben","Wuk","Yaw","Fia","Mem"],"days.alone.short":["Kwa","Dwo","Ben","Wuk","Yaw","Fia","Mem"],"days.alone.wide":["Sun","Dwoada","Benada","Wukuada","Yawoada","Fiada","Memeneda"],"markers.wide":["AN","ANW"],"markers.abbreviated":["AN","ANW"],"markers.narrow":["an","anw"],date:["EEE, d, MMMM, y","d, MMMM, y","d, MMM, y","d/M/yy"]},
compact:{currency:["¤0K","","","¤0M","","","¤0G","","","¤0T","",""]},
currencyNames:{CNY:"Kyaena yuan",EUR:"yuro",ISK:"Icelandfoɔ krónur",SZL:"Swazi lilangeni",XCG:"Karibiafoᴐ giida ahodoᴐ|Karibiafoᴐ giida",ZWG:"Zimbabwe sika kᴐkᴐᴐ"},
zoneNames:{"Europe/London":"|Engresi Awia Berɛ",Africa_Western:"Afrika Atɔeɛ Berɛ",Brunei:"Brunei Berɛ",Hawaii:"Hawaii-Aleutian Susudua Berɛ",Irkutsk:"Yiikusk Susudua Berɛ|Yiikusk Awia Berɛ|Yiikusk Berɛ"},
cities:{"Africa/Ceuta":"kiweta","America/Cancun":"Kankun","Asia/Aqtobe":"Aatobe","Asia/Irkutsk":"Yiikusk","Atlantic/Faeroe":"Farosu","Europe/Copenhagen":"Kopehegan","Europe/Kiev":"Kiivu","Europe/Prague":"Prage","Pacific/Majuro":"Madwuro","Pacific/Marquesas":"Maakesase Supᴐ","Pacific/Wake":"Wake Supᴐ","Africa/Casablanca":0,"America/Cayman":0,"Asia/Calcutta":0,"Asia/Damascus":0,"Europe/Monaco":0,"Europe/Rome":0,"Europe/Sofia":0,"Pacific/Guadalcanal":0},
countries:{BS:"Bahamase",CQ:"Sark",CU:"Kiuba",ET:"Yitiopia",ID:"Ndoniihyia",IR:"Yiran",KN:"Saint Kitts ne Nevis",SI:"Slovenia"},
measures:{millimeter:{one:"milimita {0}",other:"{0} mm"},chain:null,"chain.short":null},
words:{second:{one:"{0} s",other:"sima sini {0}"},"second.past":{one:"simasin {0} a atwam",other:"simasin {0} a atwam"},"second.future":{one:"simasin {0} mu",other:"simasin {0} mu"}}}}
