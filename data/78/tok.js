export default {
tok:{
gregorian:{"months.wide":["tenpo mun #1","tenpo mun #2","tenpo mun #3","tenpo mun #4","tenpo mun #5","tenpo mun #6","tenpo mun #7","tenpo mun #8","tenpo mun #9","tenpo mun #10","tenpo mun #11","tenpo mun #12"],"months.abbreviated":["tenpo mun #1","tenpo mun #2","tenpo mun #3","tenpo mun #4","tenpo mun #5","tenpo mun #6","tenpo mun #7","tenpo mun #8","tenpo mun #9","tenpo mun #10","tenpo mun #11","tenpo mun #12"],"months.alone.abbreviated":["tenpo mun #1","tenpo mun #2","tenpo mun #3","tenpo mun #4","tenpo mun #5","tenpo mun #6","tenpo mun #7","tenpo mun #8","tenpo mun #9","tenpo mun #10","tenpo mun #11","tenpo mun #12"],"months.alone.wide":["tenpo mun #1","tenpo mun #2","tenpo mun #3","tenpo mun #4","tenpo mun #5","tenpo mun #6","tenpo mun #7","tenpo mun #8","tenpo mun #9","tenpo mun #10","tenpo mun #11","tenpo mun #12"],"days.narrow":["7","1","2","3","4","5","6"],"days.alone.narrow":["7","1","2","3","4","5","6"],time:["zzzz 'la' HH:mm:ss","z 'la' HH:mm:ss","HH:mm:ss","HH:mm"],date:["'sike' #y 'la' MMM 'la' 'suno' #d","'tenpo' 'sike' #y 'la' 'tenpo' MMMM 'la' 'tenpo' 'suno' #d","'sike' #y 'la' MMM 'la' 'suno' #d","y-MM-dd"]},
buddhist:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
japanese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
roc:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
persian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
islamic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
hebrew:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
coptic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
ethiopic:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
indian:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
chinese:{time:["HH:mm:ss zzzz","HH:mm:ss z","HH:mm:ss","HH:mm"]},
numbers:{percentFormat:0,"arab.percentFormat":0},
currencyNames:{AUD:"mani Oseja",INR:"mani Palata",NZD:"mani Awatejalowa",PHP:"mani Pilipina",VND:"mani Wije"},
zoneFormats:{gmtFormat:"tenpo GMT{0}"},
countries:{AE:"ma Imala",AF:"ma Akan",AQ:"ma Antasika",AT:"ma Esalasi",AU:"ma Oseja",BD:"ma Panla",BE:"ma Pelije",BR:"ma Pasiju",BW:"ma Suwana",CA:"ma Kanata",CN:"ma Sonko",DE:"ma Tosi",EC:"ma Ekuwato",EG:"ma Masi",ES:"ma Epanja",FI:"ma Sumi",FR:"ma Kanse",GB:"ma Juke",GR:"ma Elin",HK:"ma Onkon",HR:"ma Kowata",HU:"ma Maja",ID:"ma Intonesija",IL:"ma Isale",IN:"ma Palata",IQ:"ma Ilaki",IR:"ma Ilan",IT:"ma Italija",JP:"ma Nijon",KE:"ma Kenja",KH:"ma Kame",KP:"ma Soson",KR:"ma Anku",LS:"ma Sutu",MM:"ma Mijama",MX:"ma Mesiko",MY:"ma Malesija",NG:"ma Nasilija",NL:"ma Netelan",NO:"ma Nosiki",NZ:"ma Awatejalowa",PE:"ma Pelu",PH:"ma Pilipina",PK:"ma Pakitan",PL:"ma Posuka",PS:"ma Palasin",PT:"ma Potuke",QA:"ma Kita",RS:"ma Sepi",RU:"ma Lusi",SA:"ma Sajusi",SE:"ma Sensa",SG:"ma Sinkapo",SO:"ma Somali",SV:"ma Sawato",SY:"ma Suli",SZ:"ma Suwasi",TH:"ma Tawi",TR:"ma Tuki",TW:"ma Tawan",TZ:"ma Tansanija",UA:"ma Ukawina",US:"ma Mewika",UZ:"ma Opeki",VN:"ma Wije",ZA:"ma Unsansi",ZZ:"ma ante"},
words:{"year.past":{other:"tenpo sike pini {0}"},"year.future":{other:"tenpo sike kama {0}"},"month.past":{other:"tenpo mun pini {0}"},"month.future":{other:"tenpo mun kama {0}"},"day.past":{other:"tenpo suno pini {0}"},"day.future":{other:"tenpo suno kama {0}"},"hour.past":{other:"tenpo ilo pini {0}"},"hour.future":{other:"tenpo ilo kama {0}"}}}}
