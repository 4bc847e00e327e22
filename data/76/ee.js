export default {
ee:{
gregorian:{"months.wide":["dzove","dzodze","tedoxe","afɔfĩe","dame","masa","siamlɔm","deasiamime","anyɔnyɔ","kele","adeɛmekpɔxe","dzome"],"months.alone.wide":["dzove","dzodze","tedoxe","afɔfĩe","dame","masa","siamlɔm","deasiamime","anyɔnyɔ","kele","adeɛmekpɔxe","dzome"]},
zoneFormats:{regionFormat:"{0} game"},
zoneNames:{Africa_Western:"West Africa nutome gaƒoƒo me|West Africa dzomeŋɔli gaƒoƒo me|West Africa game|WAT|WAST|WAT",Choibalsan:0,Macquarie:0,Mexico_Northwest:0}}}
