export default {
kn:{
"skeletons-chinese":{GyMMM:"r(U) MMM",GyMMMEd:"r(U) MMM d, E",yyyyMMM:"r(U) MMM",yyyyMMMEd:"r(U) MMM d, E"},
currencySymbols:{PHP:0},
narrowCurrencySymbols:{BYN:0},
currencyNames:{FKP:"ಫಾಲ್ಕ್‌ಲ್ಯಾಂಡ್ ದ್ವೀಪಗಳ ಪೌಂಡ್‍ಗಳು|ಫಾಲ್ಕ್‌ಲ್ಯಾಂಡ್ ದ್ವೀಪಗಳ ಪೌಂಡ್"},
zoneNames:{Alaska:"ಅಲಸ್ಕಾ ಪ್ರಮಾಣಿತ ಸಮಯ|‌ಅಲಾಸ್ಕಾ ಹಗಲು ಸಮಯ|ಅಲಾಸ್ಕಾ ಸಮಯ",Falkland:"ಫಾಲ್ಕ್‌ಲ್ಯಾಂಡ್ ದ್ವೀಪಗಳ ಪ್ರಮಾಣಿತ ಸಮಯ|ಫಾಲ್ಕ್‌ಲ್ಯಾಂಡ್ ದ್ವೀಪಗಳ ಬೇಸಿಗೆ ಸಮಯ|ಫಾಲ್ಕ್‌ಲ್ಯಾಂಡ್ ದ್ವೀಪಗಳ ಸಮಯ",Mongolia:"ಉಲನ್ ಬ್ಯಾಟರ್ ಪ್ರಮಾಣಿತ ಸಮಯ|ಉಲನ್ ಬ್ಯಾಟರ್ ಬೇಸಿಗೆ ಸಮಯ|ಉಲನ್ ಬ್ಯಾಟರ್ ಸಮಯ",Acre:0,Almaty:0,Aqtau:0,Aqtobe:0,Guam:0,Lanka:0,Macau:0,North_Mariana:0,Qyzylorda:0,Yukon:0},
cities:{"Asia/Tbilisi":"ತಿಬಿಲಿಸಿ","Asia/Ulaanbaatar":"ಉಲಾನ್‍ಬಾತರ್","Asia/Yerevan":"ಯೆರಿವಾನ್","Europe/Sarajevo":"ಸರಜೆವೊ"},
countries:{CI:"ಕೋತ್‌ ದಿವಾರ್‍"},
measures:{furlong:null,"furlong.short":null,grain:0,"grain.short":0},
words:{"kilobyte.binary":0,"megabyte.binary":0,"gigabyte.binary":0,"terabyte.binary":0,"petabyte.binary":0}}}
