FROM php:8.1-fpm-bullseye
RUN apt-get update && apt-get install -y libicu-dev && docker-php-ext-install intl
