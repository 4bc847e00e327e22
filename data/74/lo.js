export default {
lo:{
skeletons:{MMMMd:"d MMMM",Bh:0,Bhm:0,Bhms:0,E:0,EBhm:0,EBhms:0,EHm:0,EHms:0,Ehm:0,Ehms:0,Gy:0,H:0,Hm:0,Hms:0,Hmsv:0,Hmv:0,M:0,MMM:0,d:0,hm:0,hms:0,hmsv:0,hmv:0,ms:0,y:0},
"skeletons-generic":{MMMMd:"~MMMM d",y:0,yyyy:0,yyyyQQQQ:0},
"skeletons-chinese":{Gy:0,y:0,yyyy:0,yyyyQQQQ:0},
currencyNames:{SLE:"ເຊຍ​ນາ ​ເລໂອ​ນຽນ ເລ​ໂອນ",SLL:"ເຊຍ​ນາ ​ເລໂອ​ນຽນ ເລ​ໂອນ (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ຊີອູດັດ ຄົວເຣຊ"},
countries:{IO:"ເຂດແດນອັງກິດໃນມະຫາສະໝຸດອິນເດຍ",TF:"ເຂດແດນທາງໃຕ້ຂອງຝຮັ່ງ"},
measures:{yard:null}}}
