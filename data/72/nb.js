export default {
nb:{
about:{parent:"no"}},
nb_NO:{
about:{parent:"nb"}},
nb_SJ:{
about:{parent:"nb"}}}
