export default {
lo:{
roc:{"eras.wide":["ກ່ອນ R.O.C.","ROC"],"eras.abbreviated":["ກ່ອນ R.O.C.","ROC"],"eras.narrow":["ກ່ອນ R.O.C.","ROC"]},
skeletons:{EBh:"E h ໂມງa",Eh:"E h ໂມງa",GyM:"G M/y",GyMEd:"E, G d/M/y",hv:"h ໂມງa v"},
"skeletons-generic":{EBh:"~E h B",Eh:"~E h a",hv:"~h a v"},
compact:{currency:["¤0 ພັນ","","","¤0 ລ້ານ","","","¤0 ຕື້","","","¤0 ລ້ານລ້ານ","¤00ລລ",""]},
currencyNames:{XCG:"ຄາຣິບຽນ ກິວເດີ",ZWG:"ຊິມບັບວຽນ ໂກລ"},
zoneNames:{Africa_Western:"ເວ​ລາ​ອາ​ຟຣິ​ກາ​ຕາ​ເວັນ​ຕົກ",Hawaii:"ເວລາມາດຕະຖານຮາວາຍ-ເອລູທຽນ",Mauritius:"ເວ​ລາ​ມາດ​ຕະ​ຖານມົວ​ຣິ​ຊຽ​ສ|​ເວ​ລາ​ລະ​ດູ​ຮ້ອນ​ເມົາ​ຣິ​ທຽ​ສ|ເວ​ລາ​ມົວຣິ​ຊຽ​ສ"},
cities:{"Pacific/Enderbury":"ແຄນຕອນ","Pacific/Kanton":0},
countries:{CQ:"ຊາກຄ໌"},
measures:{chain:null,"chain.short":null},
words:{kilobyte:{other:"{0} kilobyte"},megabyte:{other:"{0} megabyte"},gigabyte:{other:"{0} gigabyte"}}}}
