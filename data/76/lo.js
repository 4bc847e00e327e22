export default {
lo:{
gregorian:{date:["EEEE, d MMMM y","d MMMM y","d MMM y","d/M/y"]},
compact:{short:["0 ພັນ","","","0 ລ້ານ","","","0 ຕື້","","","0 ລ້ານລ້ານ","00ລລ",""],currency:["¤0 ພັນ","","","¤0 ລ້ານ","","","¤0 ຕື້","","","¤0 ລ້ານລ້ານ","",""]},
zoneNames:{Indian_Ocean:"ເວລາມະຫາສະຫມຸດອິນເດຍ",Kazakhstan:"ເວລາຄາຊັກສຖານ",Choibalsan:0,Macquarie:0,Mexico_Northwest:0},
cities:{"Atlantic/Azores":"ອາ​ໂຊ​ເຣ​ສ","America/Nipigon":0,"America/Pangnirtung":0,"America/Rainy_River":0,"America/Santa_Isabel":0,"America/Thunder_Bay":0,"America/Yellowknife":0,"Asia/Choibalsan":0,"Australia/Currie":0,"Europe/Uzhgorod":0,"Europe/Zaporozhye":0,"Pacific/Johnston":0},
countries:{XA:"ສຳນຽງຊູໂດ",XB:"ຊູໂດບີດີ"}}}
