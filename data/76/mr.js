export default {
mr:{
indian:{"months.abbreviated":["चैत्र","वैशाख","ज्येष्ठ","आषाढ","श्रावण","भाद्रपद","अश्विन","कार्तिक","मार्गशीर्ष","पौष","माघ","फाल्गुन"],"months.wide":["चैत्र","वैशाख","ज्येष्ठ","आषाढ","श्रावण","भाद्रपद","आश्विन","कार्तिक","मार्गशीर्ष","पौष","माघ","फाल्गुन"],"months.alone.abbreviated":["चैत्र","वैशाख","ज्येष्ठ","आषाढ","श्रावण","भाद्रपद","अश्विन","कार्तिक","मार्गशीर्ष","पौष","माघ","फाल्गुन"],"months.alone.wide":["चैत्र","वैशाख","ज्येष्ठ","आषाढ","श्रावण","भाद्रपद","आश्विन","कार्तिक","मार्गशीर्ष","पौष","माघ","फाल्गुन"]},
zoneNames:{Indian_Ocean:"हिंद महासागर वेळ",Kazakhstan:"कझाकस्तान वेळ",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Asia/Bahrain":"बहारिन","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0}}}
