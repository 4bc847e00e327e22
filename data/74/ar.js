export default {
ar:{
skeletons:{Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ehm:0,Ehms:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,h:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
numbers:{"arab.exponential":"أس"},
currencyNames:{SLE:"ليون سيراليوني",SLL:"ليون سيراليوني - 1964-2022"},
cities:{"America/Ciudad_Juarez":"سيوداد خواريز"},
countries:{TK:"توكيلاو",VI:"جزر فيرجن الأمريكية"},
measures:{meter:{few:"{0} أمتار",many:"{0} مترًا",one:"متر",other:"{0} متر",two:"{0} متر",zero:"{0} متر"},kilometer:{few:"{0} كيلومترات",many:"{0} كيلومترًا",one:"{0} كيلومتر",other:"{0} كيلومتر",two:"{0} كيلومتر",zero:"{0} كيلومتر"},inch:null,foot:{},yard:null,furlong:null,grain:null,stone:null},
rules:{digitsOrdinal:"%digits-ordinal:-x: −>>;0: =#,##0=;"}},
ar_SA:{
measures:{meter:{few:"{0} أمتار",many:"{0} مترًا",one:"متر",other:"{0} متر",two:"متران",zero:"{0} متر"},foot:null,pound:null,inch:0,yard:0,furlong:0,grain:0,stone:0}}}
