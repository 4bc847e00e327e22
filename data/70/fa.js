export default {
fa:{
gregorian:{glue:["{1}، ساعت {0}","{1}، ساعت {0}","{1}،‏ {0}","{1}،‏ {0}"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
cities:{"Pacific/Kanton":0},
measures:{"kilogram.short":{one:"{0} kg",other:"{0} کیلوگرم"}},
words:{"day.future":{one:"{0} روز بعد",other:"{0} روز بعد"}}}}
