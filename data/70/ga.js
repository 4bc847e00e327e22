export default {
ga:{
gregorian:{glue:0,clocks:0},
currencyNames:{LSL:"Loti Leosóta"},
words:{"year.future":{few:"i gceann {0} bliana",many:"i gceann {0} mbliana",one:"i gceann {0} bhliain",other:"i gceann {0} bliain",two:"i gceann {0} bhliain"},"hour.past":{few:"{0} uair an chloig ó shin",many:"{0} n-uaire an chloig ó shin",one:"{0} uair an chloig ó shin",other:"{0} uair an chloig ó shin",two:"{0} uair an chloig ó shin"},"hour.future":{few:"i gceann {0} uair an chloig",many:"i gceann {0} n-uaire an chloig",one:"i gceann {0} uair an chloig",other:"i gceann {0} uair an chloig",two:"i gceann {0} uair an chloig"}}}}
