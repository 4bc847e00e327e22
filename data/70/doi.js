export default {
doi:{
gregorian:{"months.wide":["जनवरी","फरवरी","मार्च","अप्रैल","मेई","जून","जुलाई","अगस्त","सितंबर","अत्तूबर","नवंबर","दिसंबर"],"days.wide":["ऐतबार","सोमबार","मंगलबार","बुधबार","बीरबार","शुक्रबार","शनीबार"],"markers.wide":["सवेर","बाद दपैहर"]},
chinese:{glue:["{1} {0}","{1} {0}","{1} {0}","{1} {0}"]},
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,inch:0,foot:0,yard:0,furlong:0,mile:0,gram:0,kilogram:0,ton:0,grain:0,ounce:0,pound:0,stone:0}}}
