export default {
lo:{
currencyNames:{SLE:"ເຊຍ​ນາ ​ເລໂອ​ນຽນ ເລ​ໂອນ",SLL:"ເຊຍ​ນາ ​ເລໂອ​ນຽນ ເລ​ໂອນ (1964—2022)"},
cities:{"America/Ciudad_Juarez":"ຊີອູດັດ ຄົວເຣຊ"},
countries:{IO:"ເຂດແດນອັງກິດໃນມະຫາສະໝຸດອິນເດຍ",TF:"ເຂດແດນທາງໃຕ້ຂອງຝຮັ່ງ"},
measures:{yard:null}}}
