export default {
bn:{
gregorian:{"months.abbreviated":["জানু","ফেব","মার্চ","এপ্রিল","মে","জুন","জুলাই","আগস্ট","সেপ্টেম্বর","অক্টোবর","নভেম্বর","ডিসেম্বর"],"months.alone.abbreviated":["জানুয়ারী","ফেব্রুয়ারী","মার্চ","এপ্রিল","মে","জুন","জুলাই","আগস্ট","সেপ্টেম্বর","অক্টোবর","নভেম্বর","ডিসেম্বর"],"periods.wide":{afternoon1:"দুপুর",afternoon2:"বিকাল",evening1:"সন্ধ্যা",morning1:"ভোর",morning2:"সকাল",night1:"রাত্রিতে"},glue:0},
skeletons:{GyMd:"GGGGG dd-MM-y"},
currencyNames:{AWG:"আরুবা গিল্ডার",BOB:"বলিভিয়ানো",GYD:"গাইয়েনা ডলার",ILS:"ইস্রাইলি নতুন শেকেল",MWK:"মালাউইয়ান কওয়াচ",PAB:"পানামা বেলবোয়া",SRD:"সুরিনাম ডলার"},
zoneNames:{Amazon:"আমাজন মানক সময়|অ্যামাজন গ্রীষ্মকালীন সময়|অ্যামাজন সময়",Hawaii_Aleutian:"হাওয়াই-আলেউত মানক সময়|হাওয়াই-আলেউত দিবালোক সময়|হাওয়াই অ্যালিউটিয়ান সময়"},
cities:{"America/Adak":"আডাক","America/Bahia_Banderas":"বাহিয়া বানড্রাস","America/Puerto_Rico":"পুয়েরতো রিকো","America/Rankin_Inlet":"র‌্যাঙ্কিন ইনলেট","America/Scoresbysund":"ইটকুয়োরটুরমিট","Pacific/Kanton":0},
countries:{AC:"অ্যাসসেনশন আইল্যান্ড",AI:"এ্যাঙ্গুইলা",AX:"আলান্ড দ্বীপপুঞ্জ",BB:"বারবাদোস",BH:"বাহরাইন",BL:"সেন্ট বারথেলিমি",CI:"কোত দিভোয়ার",CP:"ক্লিপারটন আইল্যান্ড",CV:"কেপভার্দে",CZ:"চেচিয়া",FO:"ফ্যারও দ্বীপপুঞ্জ",GG:"গুয়ার্নসি",LV:"লাত্ভিয়া",MO:"ম্যাকাও এসএআর চীনা চীনা (ম্যাকাও এসএআর চীনা) চীনা (ঐতিহ্যবাহী, ম্যাকাও এসএআর চীনা) অঞ্চল: ম্যাকাও এসএআর চীন",PS:"প্যালেস্টাইনের অঞ্চলসমূহ",VI:"মার্কিন যুক্তরাষ্ট্রের ভার্জিন দ্বীপপুঞ্জ"}},
bn_IN:{
countries:{UM:"মার্কিন যুক্তরাষ্ট্রের পার্শ্ববর্তী দ্বীপপুঞ্জ",QO:0},
gregorian:{"months.abbreviated":0,"months.narrow":0,"months.alone.abbreviated":0,"months.alone.narrow":0,"days.short":0,"eras.wide":0,"periods.wide":0,"eras.abbreviated":0,"eras.narrow":0},
numbers:{accountingFormat:0,currencyFormat:0},
currencySymbols:{USD:0},
currencyNames:{ANG:0,AWG:0,BMD:0,GTQ:0,HNL:0,HTG:0,MXN:0,XCD:0},
measures:{millimeter:0,centimeter:0,meter:0,kilometer:0,inch:0,foot:0,yard:0,furlong:0,mile:0,gram:0,kilogram:0,ton:0,ounce:0,pound:0,stone:0,"millimeter.short":0,"centimeter.short":0,"meter.short":0,"kilometer.short":0,"inch.short":0,"foot.short":0,"yard.short":0,"furlong.short":0,"mile.short":0,"gram.short":0,"kilogram.short":0,"ton.short":0,"ounce.short":0,"pound.short":0,"stone.short":0}}}
