export default {
wo:{
skeletons:{h:0},
"skeletons-generic":{GyMd:"~G y-MM-dd",h:0},
compact:{currency:["¤ 0K","","","¤ 0M","","","¤ 0B","","","¤ 0T","",""]},
currencyNames:{BIF:"Burundian Franc",BND:"Brunei Dollar",BTN:"Bhutanese Ngultrum",BZD:"Belize Dollar",CRC:"Costa Rican Colón",ERN:"Eritrean Nakfa",EUR:"Euro",GEL:"Georgian Lari",KES:"Kenyan Shilling",KMF:"Comorian Franc",LKR:"Sri Lankan Rupee",MUR:"Mauritian Rupee",MVR:"Maldivian Rufiyaa",MWK:"Malawian Kwacha",NPR:"Nepalese Rupee",PHP:"Philippine Peso",PKR:"Pakistani Rupee",SGD:"Singapore Dollar",THB:"Thai Baht",XCG:"Gildiye Karayib",XXX:"Xaalis buñ Xamul",YER:"Yemeni Rial",ZWG:"Zimbabwean ZiG"},
zoneNames:{Africa_Western:"Waxtu sowwu Afrique",Hawaii:"Waxtu buñ jagleel Hawaii-Aleutian"},
countries:{CQ:"Guernsey Pound"},
measures:{chain:null,"chain.short":null}}}
