export default {
ga:{
gregorian:{glue:0,clocks:0},
skeletons:{Ehm:"E h:mm a",Ehms:"E h:mm:ss a",h:"h a",hm:"h:mm a",hms:"h:mm:ss a",hmsv:"h:mm:ss a v",hmv:"h:mm a v"},
"skeletons-chinese":{h:0,hm:0,hms:0},
appended:{d:"{0} ('Lá': {1})",H:"{0} ('Uair': {1})",m:"{0} ('Nóiméad': {1})",s:"{0} ('Soicind': {1})"},
currencyNames:{LSL:"Loti Leosóta"},
words:{"year.future":{few:"i gceann {0} bliana",many:"i gceann {0} mbliana",one:"i gceann {0} bhliain",other:"i gceann {0} bliain",two:"i gceann {0} bhliain"},"hour.past":{few:"{0} uair an chloig ó shin",many:"{0} n-uaire an chloig ó shin",one:"{0} uair an chloig ó shin",other:"{0} uair an chloig ó shin",two:"{0} uair an chloig ó shin"},"hour.future":{few:"i gceann {0} uair an chloig",many:"i gceann {0} n-uaire an chloig",one:"i gceann {0} uair an chloig",other:"i gceann {0} uair an chloig",two:"i gceann {0} uair an chloig"}}}}
