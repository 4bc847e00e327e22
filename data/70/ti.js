export default {
ti:{
zoneNames:{GMT:0},
cities:{"Pacific/Kanton":0},
countries:{MP:"ደሴታት ሰሜናዊ ማርያና",PF:"ፈረንሳይ ፖሊነዥያ"}}}
