export default {
am:{
gregorian:{date:["EEEE d MMMM y","d MMMM y","d MMM y","dd/MM/y"],clocks:["a h:mm","a h:mm:ss","h:mm:ss a v","HH:mm","HH:mm:ss","HH:mm:ss v"]},
skeletons:{Bh:"B h",Bhm:"B h:mm",Bhms:"B h:mm:ss",EBhm:"E B h:mm",EBhms:"E B h:mm:ss",Ehm:"E a h:mm",Ehms:"E a h:mm:ss",GyMMMEd:"E MMM d y G",GyMMMd:"MMM d y G",GyMd:"d/M/y GGGGG",MEd:"E፣ d/M",Md:"d/M",h:"a h",hm:"a h:mm",hms:"a h:mm:ss",yMMMd:"MMM d y",yQQQ:0,yQQQQ:0},
"skeletons-generic":{Bh:"~h B",Bhm:"~h:mm B",Bhms:"~h:mm:ss B",EBhm:"~E h:mm B",EBhms:"~E h:mm:ss B",Ehm:"~E h:mm a",Ehms:"~E h:mm:ss a",GyMd:"M/d/y GGGGG",MEd:"E፣ M/d",Md:"M/d",h:"~h a",hm:"~h:mm a",hms:"~h:mm:ss a",yMMMd:"d MMM y",yQQQ:"QQQ y",yQQQQ:"QQQQ y"},
"skeletons-chinese":{yMd:""},
numbers:{nan:"በቁጥር ሊገለጽ የማይችል","arab.nan":"NaN","arabext.nan":"NaN"},
currencySymbols:{CNH:0},
zoneFormats:{regionFormat:"{0} ሰዓት"},
zoneNames:{Kazakhstan:"ካዛኪስታን ሰዓት",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{AG:"አንቲጓ እና ባርቡዳ",BG:"ቡልጋሪያ",BL:"ሴንት ባርቴሌሚ",DG:"ዲዬጎ ጋርሲያ",EZ:"የዩሮ ዞን",FM:"ማይክሮኔዢያ",HM:"ኽርድ ኣና ማክዶናልድ ደሴቶች",JE:"ጀርዚ",KW:"ኩዌት",MH:"ማርሻል ደሴቶች",NU:"ኒዌ",PM:"ሴንት ፒዬር እና ሚኩኤሎን",PR:"ፑዌርቶ ሪኮ",QO:"የኦሺያንያ ዳርቻ",SB:"ሰለሞን ደሴቶች",SO:"ሶማሊያ",SZ:"ኤስዋቲኒ",TA:"ትሪስታን ዳ ኩንሃ",VC:"ሴንት ቪንሴንት እና ግሬናዲንስ"}}}
