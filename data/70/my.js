export default {
my:{
gregorian:{"days.alone.short":["တနင်္ဂနွေ","တနင်္လာ","အင်္ဂါ","ဗုဒ္ဓဟူး","ကြာသပတေး","သောကြာ","စနေ"],date:["y- MMMM d- EEEE","y- MMMM d","y- MMM d","dd-MM-yy"]},
buddhist:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
japanese:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
roc:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
persian:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
islamic:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
hebrew:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
coptic:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
ethiopic:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
indian:{date:["EEEE G dd MMMM y","G dd MMMM y","G d MMM y","GGGGG dd-MM-yy"]},
skeletons:{E:"cccနေ့",Ed:"d ရက် Eနေ့",GyMMMEd:"G y- MMM d- E",GyMMMd:"G y- MMM d",MEd:"d-M- E",MMMEd:"MMM d- E",MMMMEd:"MMMM d ရက် Eနေ့",yMEd:"d/M/y- E",yMMMEd:"y- MMM d- E",yMMMd:"y- MMM d",yMd:"dd-MM-y",GyMd:0},
"skeletons-generic":{E:"ccc",GyMd:0},
compact:{short:["0ထောင်","0သောင်း","0သိန်း","0သန်း","0ကုဋေ","","ကုဋေ000","ကုဋေ0ထ","ကုဋေ0သ","ဋေ0သိန်း","ဋေ0သန်း","0ကောဋိ"],long:["0ထောင်","0သောင်း","0သိန်း","0သန်း","0ကုဋေ","","ကုဋေ000","","ကုဋေ0သောင်း","ကုဋေ0သိန်း","ကုဋေ0သန်း","0ကောဋိ"],currency:["¤ 0ထောင်","¤ 0သောင်း","¤ 0သိန်း","¤ 0သန်း","¤ 0ကုဋေ","","¤ ကုဋေ000","","¤ ကုဋေ0သောင်း","¤ ကုဋေ0သိန်း","¤ ကုဋေ0သန်း","¤ 0ကောဋိ"]},
zoneNames:{America_Central:"မြောက်အမေရိက အလယ်ပိုင်းစံတော်ချိန်|မြောက်အမေရိက အလယ်ပိုင်း နွေရာသီစံတော်ချိန်|မြောက်အမေရိက အလယ်ပိုင်းအချိန်",America_Eastern:"မြောက်အမေရိက အရှေ့ပိုင်းစံတော်ချိန်|မြောက်အမေရိက အရှေ့ပိုင်း နွေရာသီစံတော်ချိန်|မြောက်အမေရိက အရှေ့ပိုင်းအချိန်",America_Mountain:"မြောက်အမေရိက တောင်တန်းဒေသစံတော်ချိန်|မြောက်အမေရိက တောင်တန်းဒေသ နွေရာသီစံတော်ချိန်|မြောက်အမေရိက တောင်တန်းဒေသအချိန်",America_Pacific:"မြောက်အမေရိက ပစိဖိတ်စံတော်ချိန်|မြောက်အမေရိက ပစိဖိတ် နွေရာသီစံတော်ချိန်|မြောက်အမေရိက ပစိဖိတ်အချိန်",Cape_Verde:"ကိတ်ပ် ဗာဒီ စံတော်ချိန်|ကိတ်ပ် ဗာဒီ နွေရာသီ အချိန်|ကိတ်ပ် ဗာဒီ အချိန်",Chatham:"ချားသမ်စံတော်ချိန်|ချာသမ် နွေရာသီ အချိန်|ချားသမ်အချိန်",Cook:"ကွတ်ခ်ကျွန်းစု စံတော်ချိန်|ကွတ်က်ကျွန်းစု နွေရာသီ အချိန်|ကွတ်ခ်ကျွန်းစု အချိန်",Mauritius:"မောရစ်ရှ် စံတော်ချိန်|မောရစ်ရှ် နွေရာသီ အချိန်|မောရစ်ရှ် အချိန်",Niue:"နီဦးအေ အချိန်"},
cities:{"America/Indiana/Knox":"နောက်ခ်စ် အင်ဒီယားနား","America/Indiana/Marengo":"မာရန်ဂို အင်ဒီယားနား","America/Indiana/Petersburg":"ပီတာစ်ဘတ်ခ် အင်ဒီယားနား","America/Indiana/Tell_City":"တဲလ်စီးတီး အင်ဒီယားနား","America/Indiana/Vevay":"ဗီဗဲ အင်ဒီယားနား","America/Indiana/Vincennes":"ဗင်ဆင့်စ် အင်ဒီယားနား","America/Indiana/Winamac":"ဝီနာမက်ခ် အင်ဒီယားနား","America/Kentucky/Monticello":"မွန်တီချယ်လို ကင်တပ်ကီ","Pacific/Wake":"ဝိက်ခ်","Pacific/Kanton":0},
measures:{"foot.short":{other:"{0} ပေ"},"furlong.short":{other:"{0} ဖာလုံ"},"mile.short":{other:"{0} မိုင်"}}}}
