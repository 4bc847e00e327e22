export default {
vi:{
"skeletons-chinese":{h:null},
currencyNames:{AFN:"Afghani Afghanistan",BDT:"Taka Bangladesh",BTN:"Ngultrum Bhutan",INR:"Rupee Ấn Độ",IRR:"Rial Iran",LKR:"Rupee Sri Lanka",MVP:"Rupee Maldives (1947–1981)",MVR:"Rufiyaa Maldives",NPR:"Rupee Nepal",PKR:"Rupee Pakistan",SLE:"Leone Sierra Leone",SLL:"Leone Sierra Leone (1964—2022)"},
zoneNames:{Kazakhstan:"Giờ Kazakhstan",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Europe/Uzhgorod":0},
countries:{UN:"Liên hợp quốc"}}}
