export default {
kn:{
gregorian:{"months.abbreviated":["ಜನ","ಫೆಬ್ರ","ಮಾರ್ಚ್","ಏಪ್ರಿ","ಮೇ","ಜೂನ್","ಜುಲೈ","ಆಗ","ಸೆಪ್ಟೆಂ","ಅಕ್ಟೋ","ನವೆಂ","ಡಿಸೆಂ"],"markers.narrow":["a","p"],"markers.wide":0,"markers.abbreviated":0},
skeletons:{MMMd:"d MMM"},
"skeletons-generic":{MMMd:0},
currencyNames:{GBP:"ಬ್ರಿಟಿಷ್ ಪೌಂಡ್‍ಗಳು|ಬ್ರಿಟಿಷ್ ಪೌಂಡ್",SEK:"ಸ್ವೀಡಿಷ್ ಕ್ರೋನರ್|ಸ್ವೀಡಿಷ್ ಕ್ರೋನಾ"},
zoneNames:{Kazakhstan:"ಕಝಾಖ್‌ಸ್ತಾನ್ ಸಮಯ",Kazakhstan_Eastern:"ಪೂರ್ವ ಕಝಾಖ್‌ಸ್ತಾನ್ ಸಮಯ",Kazakhstan_Western:"ಪಶ್ಚಿಮ ಕಝಾಖ್‌ಸ್ತಾನ್ ಸಮಯ",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
